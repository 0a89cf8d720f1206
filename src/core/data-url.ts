/** Decodes without `fetch`, which a page's content security policy may forbid. */
export function pngFromDataUrl(dataUrl: string): Blob {
  return new Blob([Uint8Array.fromBase64(dataUrl.slice(dataUrl.indexOf(',') + 1))], { type: 'image/png' });
}
