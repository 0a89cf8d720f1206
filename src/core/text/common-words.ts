import type { OcrLanguage } from './languages.ts';
import { withoutAccents } from './terms.ts';

/**
 * Frequent words that are rare in the other languages and in code. They have no accents, because a model for
 * another language drops those.
 */
const COMMON_WORDS = {
  en: 'the and of to is are with for this that from not you your be it or by was has have will can if',
  de: 'der die und ist nicht ein eine einen mit von zu den dem auf fur sie werden wird kann oder bei sind wir ihre aus nach auch sich wurde keine bitte zum zur',
  fr: 'les est une et pas pour dans du avec sur vous votre sont etre au aux ce cette qui nous peut ou ne ete vos le des',
  es: 'el los las una del con puede pero es hay sus muy usted su tiene al cuando sin debe esto ya ha fue y',
  pt: 'nao uma um com dos ao os em voce seu sao pode foi pelo pela nas ou tem deve mais na do ja',
  it: 'il di che non per della delle dei gli sono essere nel nella alla questo questa puo anche piu stato dal degli sul tuo una con del',
} satisfies Partial<Record<OcrLanguage, string>>;

/** How many different common words of each Latin-script language a text has, with the most first. */
export function countCommonWords(text: string): [language: OcrLanguage, count: number][] {
  const words = new Set(
    withoutAccents(text)
      .toLowerCase()
      .split(/[,.:;!?]?(?:\s+|$)/),
  );
  return Object.entries(COMMON_WORDS)
    .map(([language, common]): [OcrLanguage, number] => [
      language as OcrLanguage,
      common.split(' ').filter((word) => words.has(word)).length,
    ])
    .sort((a, b) => b[1] - a[1]);
}
