import type { Redacted } from '../../core/redaction/brand.ts';

const REVOKE_AFTER_MS = 5 * 60_000;

/** Downloads through a link, since the `downloads` permission would bring an install warning. */
export function saveFile(file: Redacted<File>): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}
