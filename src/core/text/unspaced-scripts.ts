/** The scripts that are written without spaces, for a character class. Each of their letters counts as a word. */
export const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}`;

export const UNSPACED_LETTER = new RegExp(`[${UNSPACED}]`, 'u');
