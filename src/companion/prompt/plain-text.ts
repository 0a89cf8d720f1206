import { maskOf, maskSecrets } from '../../core/secrets/mask.ts';

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: these match a terminal's control codes
/** Titles and links, then colours and cursor moves, then the short sequences. */
const ESCAPE_SEQUENCE = /\x1b(?:[\]P_][^\x07\x1b\n]*(?:\x07|\x1b\\)?|\[[0-?]*[ -/]*[@-~]|[ -/]*[0-~])/g;
const CONTROL_CHARACTER = /[^\n]\x08|[\x00-\x08\x0b-\x1f\x7f-\x9f]/g;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: these match a terminal's control codes

/** The short words must stand alone, or they would match `HOTKEY`, `BYPASS` and the folders in `PWD` and `OLDPWD`. */
const SECRET_VARIABLE = /(?:(?:^|_)(?:KEY|PASS)|_PWD|APIKEY|TOKEN|SECRET|PASSWORD|PASSWD|PASSPHRASE)$/i;
const MIN_SECRET_LENGTH = 8;

/** A progress bar redraws its line after a carriage return, and only the last state counts. */
const lastDrawn = (line: string): string => line.trimEnd().split('\r').at(-1) ?? '';

/** Gives the text as a terminal would show it, without colours or other control codes. */
const plainText = (raw: string): string =>
  raw.replace(ESCAPE_SEQUENCE, '').split('\n').map(lastDrawn).join('\n').replace(CONTROL_CHARACTER, '');

/** Masks what the editor would, and also the values of variables such as `GEMINI_API_KEY`, whatever they look like. */
export function maskedText(raw: string): string {
  const values = Object.entries(process.env)
    .flatMap(([name, value = '']) => (SECRET_VARIABLE.test(name) ? [value.trim()] : []))
    .filter((value) => value.length >= MIN_SECRET_LENGTH)
    .sort((a, b) => b.length - a.length);
  // Colour codes go first, since one in the middle of a secret would disguise it.
  const text = values.reduce((masked, value) => masked.replaceAll(value, maskOf('own')), plainText(raw));
  return maskSecrets(text, { patterns: [], problems: [] });
}
