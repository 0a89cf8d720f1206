// A sent copy follows later edits, but must never show more than the user sent. Only sending again can do that.

import { type Capture, trimOf, visibleArea } from '../capture/capture.ts';
import { keptSpans } from '../capture/trim.ts';
import { intersection } from '../geometry/geometry.ts';
import { exposureOf, hidesMore } from '../redaction/exposure.ts';
import { uncoveredUrl } from '../redaction/frame-address.ts';
import { inkOf } from '../redaction/ink.ts';
import type { PageText } from '../text/page-text.ts';

/** Whether `now` shows anything that `before` hid. Both must have the same source. */
export const showsMore = (now: Capture, before: Capture, pageText: PageText): boolean =>
  hidesMore(exposureOf(before, pageText), exposureOf(now, pageText));

/** `now`, with all that `before` hid hidden too. Undefined if that leaves nothing to show. */
export function keepHidden(now: Capture, before: Capture): Capture | undefined {
  const present = new Set(now.shapes.map((shape) => JSON.stringify(shape)));
  const lifted = before.shapes.filter(
    (shape) => (shape.kind === 'blur' || inkOf(shape)) && !present.has(JSON.stringify(shape)),
  );
  const crop = intersection(visibleArea(now), visibleArea(before));
  const [a, b] = [trimOf(now), trimOf(before)];
  const trim = now.kind === 'clip' && {
    ...a,
    ...(b.cuts && { cuts: [...(a.cuts ?? []), ...b.cuts] }),
    start: Math.max(a.start, b.start),
    end: Math.min(a.end, b.end),
    isMuted: a.isMuted || b.isMuted,
  };
  if (!crop || (trim && keptSpans(trim).length === 0)) return undefined;
  const origin = { ...now.origin, url: uncoveredUrl(before) && uncoveredUrl(now) };
  return { ...now, origin, crop, ...(trim && { trim }), shapes: [...now.shapes, ...lifted] };
}
