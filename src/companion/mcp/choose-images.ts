import type { SentCapture } from '../../core/agent/sent-capture.ts';

/** An image costs up to 1,600 tokens, and Claude Code refuses an answer of over 25,000. */
export const MAX_IMAGES_IN_ANSWER = 8;
/** Claude Desktop refuses an answer of over 1 MB. The rest of that is for the text. */
const MAX_BASE64_IN_ANSWER = 880_000;

/** Both ends and then ever finer midpoints, so that any number of the first ones spans the whole. */
function spread(count: number): number[] {
  const order = new Set([count - 1]);
  for (let parts = 1; order.size < count; parts *= 2)
    for (let part = 0; part < parts; part++) order.add(Math.round((part * (count - 1)) / parts));
  return [...order];
}

function byImportance({ kind, images, facts }: SentCapture): number[] {
  if (kind !== 'picture') return spread(images.length);
  const marked = (facts.marks ?? []).flatMap(({ picture }) => picture ?? []);
  return [...marked, ...images.keys()];
}

/** The indexes of the images that fit one answer, in reading order. */
export function chooseImages(capture: SentCapture, wanted = byImportance(capture)): number[] {
  const chosen: number[] = [];
  let size = 0;
  for (const index of new Set(wanted)) {
    const length = capture.images[index]?.data.length;
    if (!length || size + length > MAX_BASE64_IN_ANSWER) continue;
    size += length;
    if (chosen.push(index) === MAX_IMAGES_IN_ANSWER) break;
  }
  return chosen.sort((a, b) => a - b);
}
