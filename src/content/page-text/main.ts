// This runs just before the selector, while Chrome is still taking the shot, so that the text and the
// picture are as close in time as possible.

import { cutPageText, scalePageText } from '../../core/text/transform.ts';
import { extractPageText } from './extract.ts';
import { offerExtraction } from './handover.ts';

/** The shot can be this much older than this script. */
const LOOK_BACK_MS = 100;
const MAX_SHOT_MS = 10_000;

const { boxes, pageText, markShotTaken } = extractPageText(LOOK_BACK_MS);
// If the shot fails, no message comes.
setTimeout(markShotTaken, MAX_SHOT_MS);

offerExtraction({
  boxes,
  markShotTaken,
  read: async (region, scale) => cutPageText(scalePageText(await pageText, scale), region),
});
