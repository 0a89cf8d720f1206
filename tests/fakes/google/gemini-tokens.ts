const PICTURE_TOKENS = 1120;
const SOUND_TOKENS_PER_SECOND = 32;

/** Reads a WebM's Duration element, which holds milliseconds as a float of 4 or 8 bytes. */
function secondsOf(webm) {
  const at = webm.subarray(0, 1000).indexOf(Buffer.from('4489', 'hex'));
  if (at < 0) return 0;
  return (webm[at + 2] === 0x88 ? webm.readDoubleBE(at + 3) : webm.readFloatBE(at + 3)) / 1000;
}

/** What a request costs by Google's published rates. `bytesOf` gives the content of an uploaded file. */
export function countTokens({ systemInstruction, contents, generationConfig }, bytesOf) {
  const frameTokens = generationConfig?.mediaResolution === 'MEDIA_RESOLUTION_HIGH' ? 280 : 70;
  function cost({ text, inlineData, fileData, videoMetadata }) {
    if (text) return text.length / 4;
    if (!(inlineData ?? fileData).mimeType.startsWith('video')) return PICTURE_TOKENS;
    const video = inlineData ? Buffer.from(inlineData.data, 'base64') : bytesOf(fileData.fileUri);
    const sound = video.includes('A_OPUS') ? SOUND_TOKENS_PER_SECOND : 0;
    return secondsOf(video) * ((videoMetadata?.fps ?? 1) * frameTokens + sound);
  }
  const parts = [systemInstruction, ...contents].flatMap((content) => content?.parts ?? []);
  return parts.reduce((sum, part) => sum + cost(part), 0);
}
