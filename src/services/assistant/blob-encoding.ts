/** Returns the MIME type without parameters such as `;codecs=…`, which servers reject. */
export const baseMimeType = ({ type }: Blob): string => type.replace(/;.*/, '');

export const toBase64 = async (blob: Blob): Promise<string> =>
  new Uint8Array(await blob.arrayBuffer()).toBase64();
