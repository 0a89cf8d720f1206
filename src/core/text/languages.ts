/** The languages that OCR can read, by their BCP 47 codes. */
export const OCR_LANGUAGES = ['en', 'de', 'fr', 'es', 'pt', 'it', 'ja', 'zh', 'ko'] as const;

export type OcrLanguage = (typeof OCR_LANGUAGES)[number];

export const LANGUAGE_SETTINGS = ['auto', ...OCR_LANGUAGES] as const;

export type LanguageSetting = (typeof LANGUAGE_SETTINGS)[number];

/** The language for a tag such as `pt-BR`, if OCR can read it. */
export const ocrLanguageOf = (tag = ''): OcrLanguage | undefined =>
  OCR_LANGUAGES.find((language) => language === tag.trim().toLowerCase().split(/[-_]/)[0]);
