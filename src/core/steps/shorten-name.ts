const CUT_WORD = /[!-~]*$/;
const TRAILING_NUMBERS = /(?: [^\s\d]*\d\S*)+ ?$/;

/**
 * Cuts a long name short before a whole word. A piece of a word, or the first groups of a card or phone number,
 * could be matched by neither a blur nor the finder of secrets, so those go too.
 */
export const shortenName = (name: string, length: number): string =>
  `${name.slice(0, length).replace(CUT_WORD, '').replace(TRAILING_NUMBERS, '').trim()}…`;
