/** File systems allow 255 bytes. The rest is for the extension, and for Chrome's ` (1)` and `.crdownload`. */
const MAX_STEM_BYTES = 180;

/** Controls, direction marks, joiners and broken code points. Chrome refuses them all. */
const UNSEEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Noncharacter_Code_Point}]/gu;
const FORBIDDEN = /["*/:<>?\\|~]+/g;
/** Windows takes these for devices, whatever follows the first dot. */
const DEVICE = /^(con|prn|aux|nul|(com|lpt)[\d¹²³]|(clock|conin|conout)\$) *(\.|$)/i;

/** As much of `text` as fits in so many UTF-8 bytes, never ending inside an emoji or before an accent. */
function shorten(text: string, bytes: number): string {
  const fitting = new TextEncoder().encodeInto(text, new Uint8Array(bytes)).read;
  return text.slice(0, new Intl.Segmenter().segment(text).containing(fitting)?.index);
}

/** A name, without its extension, that Windows, macOS and Chrome take unchanged. Empty if nothing is usable. */
export function safeStem(text: string, bytes = MAX_STEM_BYTES): string {
  const plain = text
    .replace(/[\t\n\r]/g, ' ')
    .replace(UNSEEN, '')
    .replace(FORBIDDEN, '-')
    .replace(/\s+/g, ' ')
    .normalize()
    .replace(/^[ .-]+/, '');
  // One byte is kept for the underscore.
  const stem = shorten(plain, bytes - 1).replace(/[ .-]+$/, '');
  return DEVICE.test(stem) ? `_${stem}` : stem;
}

/** A whole name, whose extension survives when the rest has to be shortened. */
export function safeFileName(name: string): string {
  const [, stem = name, extension = ''] = /^(.+)(\.[\p{L}\d]{1,10})$/su.exec(name) ?? [];
  return (safeStem(stem) || 'file') + extension;
}
