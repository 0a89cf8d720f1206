import { backgroundLayout, visibleArea } from '../../core/capture/capture.ts';
import { intersection, overlaps, type Rect, rectOfSize } from '../../core/geometry/geometry.ts';
import { inkBounds } from '../../core/redaction/ink.ts';
import { redact } from '../../core/redaction/view.ts';
import { boundsOf } from '../../core/shapes/registry.ts';
import type { Shape } from '../../core/shapes/shape.ts';
import type { Context2D } from './canvas.ts';
import { atItsMoment } from './moment.ts';
import { paintPicture, paintShapes, paintSource } from './paint.ts';
import { type Backdrop, clipCorners, paintBackdrop, paintClipBackdrop } from './paint-background.ts';
import type { Picture } from './picture.ts';

// Judging the address reads all of the page's text, which is too slow to repeat for each frame of a scroll.
const backdrops = new WeakMap<Picture, Backdrop>();

function backdropOf(picture: Picture): Backdrop | undefined {
  const { capture, pageText } = picture;
  const [style, layout] = [capture.background, backgroundLayout(capture)];
  if (!style || !layout) return undefined;
  // A clip has no text by which to judge its address.
  const hasAddress = layout.addressField && style.showsAddress && capture.kind === 'picture' && pageText;
  const backdrop = backdrops.get(picture) ?? {
    ...layout,
    style,
    scale: capture.source.scale,
    parts:
      capture.kind === 'picture' && capture.arrangement?.fill === 'none' && !layout.bar
        ? capture.arrangement.parts.flatMap(({ box }) => intersection(box, layout.card) ?? [])
        : undefined,
    address: hasAddress ? redact({ capture, pageText }).frameAddress : '',
  };
  backdrops.set(picture, backdrop);
  return backdrop;
}

/** A blur on a part that was cropped away would float in the padding. It stays only if it covers another mark. */
function withoutStrayBlurs(picture: Picture): Picture {
  const { capture } = picture;
  if (!capture.crop) return picture;
  const card = backgroundLayout(capture)?.card ?? visibleArea(capture);
  function isStray(shape: Shape, index: number): boolean {
    if (shape.kind !== 'blur') return false;
    const box = boundsOf(shape);
    return (
      overlaps(box, rectOfSize(capture.source)) &&
      !overlaps(box, card) &&
      !capture.shapes
        .slice(0, index)
        .some((under) => under.kind !== 'blur' && overlaps(box, inkBounds(under)))
    );
  }
  return {
    ...picture,
    capture: { ...capture, shapes: capture.shapes.filter((shape, index) => !isStray(shape, index)) },
  };
}

/**
 * Paints one area of what the editor and exports show: the picture and its marks, on its background if it has one.
 * Every frame of a clip comes through here: with its `seconds`, or in an export with its shapes already in place.
 */
export function paintScene(context: Context2D, whole: Picture, area: Rect): void {
  const [backdrop, picture] = [backdropOf(whole), atItsMoment(whole)];
  if (!backdrop) {
    paintPicture(context, picture, area);
    return;
  }
  (picture.capture.kind === 'clip' ? paintClipBackdrop : paintBackdrop)(context, backdrop);
  const part = intersection(area, visibleArea(picture.capture));
  context.save();
  clipCorners(context, backdrop);
  if (part && picture.isSeeThrough) context.clearRect(part.x, part.y, part.width, part.height);
  if (part) paintSource(context, picture, part);
  context.restore();
  paintShapes(context, withoutStrayBlurs(picture));
}
