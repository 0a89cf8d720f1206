import * as v from 'valibot';
import { BackgroundSchema, DEFAULT_BACKGROUND } from '../backdrop/background.ts';
import { DriveConnectionSchema } from '../drive/connection.ts';
import { AUDIENCES, DEFAULT_FOLDER_NAME } from '../drive/record.ts';
import { DEFAULT_NAME_TEMPLATE } from '../export/file-name.ts';
import { DEFAULT_EXPORT_OPTIONS, ExportOptionsSchema } from '../export/options.ts';
import { RectSchema } from '../geometry/schemas.ts';
import { QUALITY_NAMES } from '../recording/recording.ts';
import { StyleSchema } from '../shapes/schema.ts';
import { LANGUAGE_SETTINGS } from '../text/languages.ts';

export const DEFAULT_LIVE_MODEL = 'gemini-3.8-live';
export const DEFAULT_GEMINI_MODEL = 'gemini-flash-latest';
/** Answers when the default model's quota for the day is used up, since it has a larger one of its own. */
export const LITE_GEMINI_MODEL = 'gemini-flash-lite-latest';
export const DEFAULT_GEMINI_URL = 'https://generativelanguage.googleapis.com';
export const DEFAULT_OTHER_URL = 'http://localhost:11434';

/** Each key has a fallback, so a missing or damaged value does not invalidate the others. */
export const SettingsSchema = v.object({
  wasWelcomed: v.fallback(v.boolean(), false),
  googleClientId: v.fallback(v.string(), ''),
  driveConnection: v.fallback(v.nullable(DriveConnectionSchema), null),
  driveFolderName: v.fallback(v.string(), DEFAULT_FOLDER_NAME),
  savesAutomatically: v.fallback(v.boolean(), true),
  linkAudience: v.fallback(v.picklist(AUDIENCES), 'anyone'),
  /** The last style used, by tool group. */
  styles: v.fallback(v.record(v.string(), StyleSchema), {}),
  lastBackground: v.fallback(BackgroundSchema, DEFAULT_BACKGROUND),
  /** Given to every new capture. */
  defaultBackground: v.fallback(v.nullable(BackgroundSchema), null),
  /** In CSS pixels of the window. */
  lastRegion: v.fallback(v.nullable(RectSchema), null),
  exportOptions: v.fallback(ExportOptionsSchema, DEFAULT_EXPORT_OPTIONS),
  /** The format that was last chosen in Export Options, which Download then repeats. */
  clipFormat: v.fallback(v.nullable(v.picklist(['webm', 'mp4', 'gif'])), null),
  ocrLanguage: v.fallback(v.picklist(LANGUAGE_SETTINGS), 'auto'),
  fileNameTemplate: v.fallback(v.string(), DEFAULT_NAME_TEMPLATE),
  /** 0 keeps everything. */
  retentionDays: v.fallback(v.pipe(v.number(), v.integer(), v.minValue(0)), 0),
  hidesSecrets: v.fallback(v.boolean(), false),
  hidesNames: v.fallback(v.boolean(), true),
  hidesAddresses: v.fallback(v.boolean(), true),
  hidesBirthDates: v.fallback(v.boolean(), true),
  /** Words and patterns, one on each line. */
  ownSecrets: v.fallback(v.string(), ''),
  usesMicrophone: v.fallback(v.boolean(), true),
  /** Empty for the system's default. */
  microphoneId: v.fallback(v.string(), ''),
  usesCamera: v.fallback(v.boolean(), false),
  /** Empty for the system's default. */
  cameraId: v.fallback(v.string(), ''),
  /** Where dictation is written down. Null until the user has chosen. */
  speechRoute: v.fallback(v.nullable(v.picklist(['device', 'model'])), null),
  recordingQuality: v.fallback(v.picklist(QUALITY_NAMES), '1080p'),
  /** The parts of the context that are not sent. */
  withheldContext: v.fallback(v.array(v.string()), []),
  /** Whether the shell's last commands are part of the context. */
  sendsTerminal: v.fallback(v.boolean(), false),
  ownModes: v.fallback(v.array(v.object({ name: v.string(), instructions: v.string() })), []),
  /** As `owner/name`, or as an address. */
  githubRepository: v.fallback(v.string(), ''),
  /** Set only by policy. */
  aiDisabled: v.fallback(v.boolean(), false),
  geminiKey: v.fallback(v.string(), ''),
  /** Empty for the default. */
  geminiModel: v.fallback(v.string(), ''),
  geminiLiveModel: v.fallback(v.string(), ''),
  /** A gateway's address. Empty for Google's own. */
  geminiBaseUrl: v.fallback(v.string(), ''),
  assistantProvider: v.fallback(v.picklist(['gemini', 'other', 'gemini-then-other']), 'gemini'),
  /** An OpenAI-compatible server. Empty for Ollama on this computer. */
  otherUrl: v.fallback(v.string(), ''),
  otherModel: v.fallback(v.string(), ''),
  /** Empty for the same as `otherModel`. */
  otherSpeechModel: v.fallback(v.string(), ''),
  /** The size of the other model's context in tokens, as typed. Empty to find it out. */
  otherContextTokens: v.fallback(v.string(), ''),
  otherKey: v.fallback(v.string(), ''),
});

export type Settings = Readonly<v.InferOutput<typeof SettingsSchema>>;

export const AI_IS_OFF = 'Your organisation has switched AI off, so nothing is sent to any model.';

export function readSettings(stored: object): Settings {
  const settings = v.parse(SettingsSchema, stored);
  // With no key and no model, no part of the extension can reach one.
  return settings.aiDisabled
    ? { ...settings, geminiKey: '', otherModel: '', sendsTerminal: false }
    : settings;
}
