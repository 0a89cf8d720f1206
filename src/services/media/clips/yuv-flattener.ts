// The quick way to flatten a clip's frames: paint its background and marks once, and blend them into each frame as it
// was decoded. Turning each frame into RGB and back would cost more than encoding it.

import { type Clip, exportArea, visibleArea } from '../../../core/capture/capture.ts';
import { sourceTime } from '../../../core/clip/clip-time.ts';
import {
  blendOverlay,
  createOverlay,
  isYuvMatrix,
  type Overlay,
  type Plane,
  partOfFrame,
  type YuvFrame,
} from '../../../core/clip/yuv-overlay.ts';
import {
  grow,
  intersection,
  type Rect,
  rectFromEdges,
  rectOfSize,
  type Size,
  shift,
} from '../../../core/geometry/geometry.ts';
import { isLoupe } from '../../../core/shapes/magnify.ts';
import { zoomedView } from '../../../core/zoom/zoom.ts';
import { redactPicture } from '../../redaction/picture.ts';
import { createContext } from '../../render/canvas.ts';
import { bubbleAt, paintBubble } from '../../render/paint-bubble.ts';
import { paintCaption } from '../../render/paint-caption.ts';
import type { KeptFrame } from './frames.ts';
import { isAlreadyUpright } from './upright-frame.ts';

const even = (value: number): number => 2 * Math.round(value / 2);

/** A frame can be cut and placed only between its blocks of 2 × 2 pixels. */
const onBlocks = ({ x, y, width, height }: Rect): Rect =>
  rectFromEdges(even(x), even(y), even(x + width), even(y + height));

function isPossible(capture: Clip, hasCaptions: boolean): boolean {
  const corners = [exportArea(capture), visibleArea(capture)];
  // The encoder takes its size from the first frame, and a caption is not enlarged with the picture.
  const hasAwkwardZoom =
    capture.zooms?.length && (hasCaptions || zoomedView(capture, sourceTime(capture, 0)));
  return (
    !hasAwkwardZoom &&
    !capture.shapes.some(isLoupe) &&
    corners.every(({ x, y }) => x % 2 === 0 && y % 2 === 0)
  );
}

/** The background, marks and caption of one moment, with nothing where the source shows. */
function paintOverlay(capture: Clip, { shapes, cue }: KeptFrame, size: Size): ImageData {
  const bitmap = createContext({ width: 1, height: 1 }).canvas.transferToImageBitmap();
  const canvas = redactPicture({ capture: { ...capture, shapes }, bitmap, isSeeThrough: true }).flatten();
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.resetTransform();
  if (cue) paintCaption(context, cue.text);
  const image = context.getImageData(0, 0, size.width, size.height);
  bitmap.close();
  canvas.height = 0;
  return image;
}

type Colours = Pick<YuvFrame, 'matrix' | 'isFullRange'>;

function emptyFrame({ width, height }: Size, isNv12: boolean, colours: Colours): YuvFrame {
  const [columns, rows] = [Math.ceil(width / 2), Math.ceil(height / 2)];
  const luma = width * height;
  const chroma = (index: number): Plane =>
    isNv12
      ? { offset: luma + index, stride: 2 * columns, step: 2 }
      : { offset: luma + index * columns * rows, stride: columns, step: 1 };
  const bytes = new Uint8Array(luma + 2 * columns * rows);
  return { ...colours, bytes, planes: [{ offset: 0, stride: width, step: 1 }, chroma(0), chroma(1)] };
}

const layoutOf = ({ planes }: YuvFrame): PlaneLayout[] =>
  planes.slice(0, planes[1].step === 2 ? 2 : 3).map(({ offset, stride }) => ({ offset, stride }));

/**
 * Returns a function that flattens a frame at `size`. It gives nothing where the frame has to be painted on a canvas
 * instead: when its pixels are turned, enlarged by a loupe or cut inside a block, or are in a rare format.
 */
export function createYuvFlattener(
  capture: Clip,
  size: Size,
  hasCaptions: boolean,
): (frame: KeptFrame) => Promise<VideoFrame | undefined> {
  const area = exportArea(capture);
  const toExport = (rect: Rect): Rect => shift(rect, -area.x, -area.y);
  /** Where the source lies in the export. */
  const card = intersection(toExport(visibleArea(capture)), rectOfSize(size));
  if (!card || !isPossible(capture, hasCaptions)) return async () => undefined;
  let painted: { key: string; surround: YuvFrame; overlay: Overlay } | undefined;

  /** What lies around the source never changes with it, so that part is blended only once. */
  function paintedFor(frame: KeptFrame, isNv12: boolean, colours: Colours): NonNullable<typeof painted> {
    const key = JSON.stringify([frame.marks, isNv12, colours]);
    if (painted?.key === key) return painted;
    const image = paintOverlay(capture, frame, size);
    const surround = emptyFrame(size, isNv12, colours);
    if (capture.background) blendOverlay(surround, createOverlay(image.data, image));
    painted = { key, surround, overlay: createOverlay(image.data, image, card) };
    return painted;
  }

  function blendBubble(target: YuvFrame, { face, moment }: KeptFrame): void {
    const box = face && bubbleAt(capture, moment);
    const patch = box && card && intersection(onBlocks(toExport(grow(box, box.width / 8))), card);
    if (!patch) return;
    const context = createContext(patch);
    context.translate(-area.x - patch.x, -area.y - patch.y);
    paintBubble(context, box, face);
    const { data } = context.getImageData(0, 0, patch.width, patch.height);
    blendOverlay(partOfFrame(target, patch), createOverlay(data, patch));
  }

  async function flatten(decoded: VideoFrame, frame: KeptFrame): Promise<VideoFrame | undefined> {
    const { format, colorSpace, visibleRect, timestamp } = decoded;
    const { matrix, primaries, fullRange } = colorSpace;
    if ((format !== 'I420' && format !== 'NV12') || !isYuvMatrix(matrix) || !visibleRect || !card)
      return undefined;
    // Chrome's VP9 encoder declares the matrix that belongs to the primaries, whichever the frame has.
    if (primaries !== matrix) return undefined;
    const { surround, overlay } = paintedFor(frame, format === 'NV12', {
      matrix,
      isFullRange: fullRange === true,
    });
    const target = { ...surround, bytes: surround.bytes.slice() };
    const rect = shift(card, area.x + visibleRect.x, area.y + visibleRect.y);
    await decoded.copyTo(target.bytes, { rect, layout: layoutOf(partOfFrame(target, card)) });
    blendBubble(target, frame);
    blendOverlay(target, overlay);
    // A zoom enlarges the flattened frame, so it cannot bring out what a blur covers.
    const view = zoomedView(capture, frame.moment);
    const init = {
      codedWidth: size.width,
      codedHeight: size.height,
      visibleRect: view && intersection(onBlocks(toExport(view)), rectOfSize(size)),
      format,
      layout: layoutOf(target),
      timestamp,
      colorSpace: colorSpace.toJSON(),
      transfer: [target.bytes.buffer],
    };
    return new VideoFrame(target.bytes, init);
  }

  return async (frame) => {
    const { sample } = frame;
    if (!sample || !isAlreadyUpright(sample, capture.source)) return undefined;
    const decoded = sample.toVideoFrame();
    return flatten(decoded, frame).finally(() => decoded.close());
  };
}
