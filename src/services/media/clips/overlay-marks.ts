// The quick way to flatten a clip's frames: paint its marks once, and blend them into each frame as it was decoded.
import type { Clip } from '../../../core/capture/capture.ts';
import { exportArea } from '../../../core/capture/capture.ts';
import {
  blendOverlay,
  createOverlay,
  isYuvMatrix,
  type Overlay,
  type Plane,
  type YuvFrame,
} from '../../../core/clip/yuv-overlay.ts';
import { type Rect, type Size, shift } from '../../../core/geometry/geometry.ts';
import { isLoupe } from '../../../core/shapes/magnify.ts';
import { redactPicture } from '../../redaction/picture.ts';
import { createContext } from '../../render/canvas.ts';
import { paintCaption } from '../../render/paint-caption.ts';
import type { KeptFrame } from './frames.ts';
import { isAlreadyUpright } from './upright-frame.ts';

/** Whether the export shows the source's pixels where they are, with only marks on top. */
function keepsPixelsInPlace(capture: Clip, size: Size): boolean {
  const { x, y, width, height } = exportArea(capture);
  return (
    !(capture.background || capture.bubble || capture.zooms?.length) &&
    !capture.shapes.some(isLoupe) &&
    width === size.width &&
    height === size.height &&
    // A frame can be cut only between its blocks of 2 × 2 pixels.
    x % 2 === 0 &&
    y % 2 === 0
  );
}

/** The marks and the caption of one moment, flattened onto nothing. */
function paintOverlay(capture: Clip, { shapes, cue }: KeptFrame): Overlay {
  const bitmap = createContext({ width: 1, height: 1 }).canvas.transferToImageBitmap();
  const canvas = redactPicture({ capture: { ...capture, shapes }, bitmap }).flatten();
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.resetTransform();
  if (cue) paintCaption(context, cue.text);
  const image = context.getImageData(0, 0, canvas.width, canvas.height);
  bitmap.close();
  canvas.height = 0;
  return createOverlay(image.data, image);
}

function planesOf([y, u, v]: readonly PlaneLayout[]): YuvFrame['planes'] | undefined {
  if (!y || !u) return undefined;
  const luma: Plane = { ...y, step: 1 };
  return v
    ? [luma, { ...u, step: 1 }, { ...v, step: 1 }]
    : [luma, { ...u, step: 2 }, { ...u, offset: u.offset + 1, step: 2 }];
}

async function withOverlay(
  decoded: VideoFrame,
  area: Rect,
  overlay: () => Overlay,
): Promise<VideoFrame | undefined> {
  const { format, colorSpace, visibleRect, timestamp } = decoded;
  const { matrix, primaries, fullRange } = colorSpace;
  if ((format !== 'I420' && format !== 'NV12') || !isYuvMatrix(matrix) || !visibleRect) return undefined;
  // Chrome's VP9 encoder declares the matrix that belongs to the primaries, whichever the frame has.
  if (primaries !== matrix) return undefined;
  const rect = shift(area, visibleRect.x, visibleRect.y);
  const bytes = new Uint8Array(decoded.allocationSize({ rect }));
  const layout = await decoded.copyTo(bytes, { rect });
  const planes = planesOf(layout);
  if (!planes) return undefined;
  blendOverlay({ bytes, planes, matrix, isFullRange: fullRange === true }, overlay());
  const size = { codedWidth: area.width, codedHeight: area.height };
  const init = {
    ...size,
    format,
    layout,
    timestamp,
    colorSpace: colorSpace.toJSON(),
    transfer: [bytes.buffer],
  };
  return new VideoFrame(bytes, init);
}

/**
 * Returns a function that flattens a frame at `size`. It gives nothing where the frame has to be painted on a canvas
 * instead: when its pixels are moved, turned or scaled, or are in a rare format.
 */
export function createMarkOverlay(
  capture: Clip,
  size: Size,
): (frame: KeptFrame) => Promise<VideoFrame | undefined> {
  const [isPossible, area] = [keepsPixelsInPlace(capture, size), exportArea(capture)];
  let last: { marks: string; overlay: Overlay } | undefined;

  function overlayFor(frame: KeptFrame): Overlay {
    if (last?.marks !== frame.marks) last = { marks: frame.marks, overlay: paintOverlay(capture, frame) };
    return last.overlay;
  }

  return async (frame) => {
    const { sample } = frame;
    if (!isPossible || !sample || !isAlreadyUpright(sample, capture.source)) return undefined;
    const decoded = sample.toVideoFrame();
    return withOverlay(decoded, area, () => overlayFor(frame)).finally(() => decoded.close());
  };
}
