import {
  corners,
  grow,
  intersection,
  overlaps,
  type Rect,
  rectOfSize,
  scaleRect,
  snapOutward,
} from '../../core/geometry/geometry.ts';
import { DEFAULT_STYLE, type Shape, scaleStyle } from '../../core/shapes/shape.ts';
import { matchedRanges, typedSecretsPattern, withSecrets } from '../../core/steps/typed-secrets.ts';
import { type Fragment, keepFragments, unreadImage } from '../../core/text/page-text.ts';
import { scalePageText } from '../../core/text/transform.ts';
import { toContext } from '../../services/render/canvas.ts';
import { addStepPicture } from '../../services/store/step-pictures.ts';
import type { Session } from './session.ts';
import type { Shot } from './shots.ts';

const COVER_COLOUR = '#64748B';
const RING_MARGIN = 5;
/** How far text that bounces or overshoots may be from its path, in CSS pixels. */
const SWING = 40;

/** The words in which the page shows a typed secret again. */
function echoes(fragments: readonly Fragment[], secrets: RegExp): Fragment[] {
  let text = '';
  const spans = fragments.map((fragment) => {
    text += (fragment.lead ? ' ' : '') + fragment.text;
    return { fragment, start: text.length - fragment.text.length, end: text.length };
  });
  return matchedRanges(text, secrets).flatMap((match) =>
    spans.filter(({ start, end }) => start < match.end && end > match.start).map(({ fragment }) => fragment),
  );
}

function withCovers(bitmap: ImageBitmap, covers: readonly Rect[]): Promise<Blob> {
  const context = toContext(bitmap);
  context.fillStyle = COVER_COLOUR;
  for (const { x, y, width, height } of covers.map(snapOutward)) context.fillRect(x, y, width, height);
  return context.canvas.convertToBlob();
}

function ringAround(box: Rect, area: Rect, scale: number): Shape[] {
  const ring = intersection(scaleRect(grow(box, RING_MARGIN), scale), area);
  const style = scaleStyle({ ...DEFAULT_STYLE, width: 3 }, scale);
  return ring ? [{ id: crypto.randomUUID(), kind: 'rectangle', points: corners(ring), style }] : [];
}

/** Stores a shot with `box` ringed, once secrets are painted over and dropped from its text. Returns its id. */
export async function storePicture(session: Session, shot: Shot, box?: Rect): Promise<string> {
  const known = withSecrets(session.secrets, shot.secrets);
  // A preview of a card repeats its digits as they are typed. The beginning of a password may be a common word.
  const numbers = known.filter((secret) => !/\p{L}/u.test(secret));
  const patterns = [typedSecretsPattern(numbers, { withBeginnings: true }), typedSecretsPattern(known)];
  const [bitmap, read, moving] = await Promise.all([
    createImageBitmap(shot.png),
    shot.pageText,
    shot.movingText,
  ]);
  const moved = moving && patterns.some((pattern) => moving.text.search(pattern) >= 0) ? moving.areas : [];
  // Sliding text can lie beside every place at which it was measured, so its rows are covered from side to side.
  const unplaced = moved.map((place) => ({ ...grow(place, SWING), x: 0, width: shot.window.width }));
  const area = rectOfSize(bitmap);
  const scale = area.width / shot.window.width;
  const pageText = read ? scalePageText(read, scale) : unreadImage(area);
  const covers = [
    ...[...shot.covers, ...unplaced].map((cover) => scaleRect(cover, scale)),
    ...patterns.flatMap((pattern) => echoes(pageText.fragments, pattern)),
  ];
  const blob = covers.length > 0 ? await withCovers(bitmap, covers) : shot.png;
  bitmap.close();

  const fragments = keepFragments(
    pageText.fragments,
    (word) => !covers.some((cover) => overlaps(cover, word)),
  );
  const { id } = await addStepPicture(session.captureId, {
    size: { ...area, scale },
    shapes: box ? ringAround(box, area, scale) : [],
    blob,
    // The recording's own log has the failed requests, masked.
    pageText: { ...pageText, fragments, page: pageText.page && { ...pageText.page, failedRequests: [] } },
  });
  return id;
}
