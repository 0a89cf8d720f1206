/** Without `;codecs=…`, which servers refuse. */
export const bareType = ({ type }: Blob): string => type.replace(/;.*/, '');

export const toBase64 = async (blob: Blob): Promise<string> =>
  new Uint8Array(await blob.arrayBuffer()).toBase64();
