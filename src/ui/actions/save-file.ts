const REVOKE_AFTER_MS = 5 * 60_000;

/** Downloads through a link, since the `downloads` permission would bring an install warning. */
export function saveFile(content: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}
