import { BlobSource, Input, type VideoSample, VideoSampleSink } from 'mediabunny';
import type { Clip } from '../../../core/capture/capture.ts';
import { exportArea, keptSeconds } from '../../../core/capture/capture.ts';
import { nearestKeptTime, sourceTime } from '../../../core/clip/clip-time.ts';
import { type Size, shift } from '../../../core/geometry/geometry.ts';
import type { Shape } from '../../../core/shapes/shape.ts';
import { shapesOnFrame } from '../../../core/shapes/shapes-on-frame.ts';
import { type Cue, cueAt } from '../../../core/speech/captions.ts';
import { zoomedView } from '../../../core/zoom/zoom.ts';
import { redactPicture } from '../../redaction/picture.ts';
import { createContext } from '../../render/canvas.ts';
import { type CameraFrame, withBubble } from '../../render/paint-bubble.ts';
import { paintCaption } from '../../render/paint-caption.ts';
import { loadSource } from '../../store/images.ts';
import { CameraFrames } from '../camera/camera-frames.ts';
import { CONTAINERS } from './containers.ts';
import { decodeAsPlayed } from './untagged-colours.ts';
import { uprightFrame } from './upright-frame.ts';

export interface Progress {
  readonly signal?: AbortSignal;
  /** From 0 to 1. */
  onProgress?(share: number): void;
}

export interface EncodeOptions extends Progress {
  /** Captions to burn into the frames. */
  readonly cues?: readonly Cue[];
}

export const openClip = async (capture: Clip): Promise<Input> =>
  new Input({ formats: CONTAINERS, source: new BlobSource((await loadSource(capture)).blob) });

/** WebM rounds its timestamps to milliseconds, so a frame may be stamped just after the moment that it is due. */
const ROUNDING_SECONDS = 0.001;

/** What one frame of an export is made of. It holds hidden pixels too, until it is flattened. */
export interface KeptFrame {
  /** In the time of the export. */
  readonly seconds: number;
  /** In the time of the source. */
  readonly moment: number;
  readonly sample: VideoSample | null;
  readonly face?: CameraFrame;
  readonly cue?: Cue;
  /** The marks that are on it, each in its place. */
  readonly shapes: readonly Shape[];
  /** Changes whenever the marks or the caption do. */
  readonly marks: string;
  /** Whether it is known to look the same as the frame before. */
  readonly isRepeat: boolean;
}

/** Decodes the frame for each of these seconds of the export in turn. Each is freed when the next is asked for. */
export async function* keptFrames(
  input: Input,
  capture: Clip,
  times: readonly number[],
  cues: readonly Cue[] = [],
): AsyncGenerator<KeptFrame> {
  if (keptSeconds(capture) === 0)
    throw new Error('All of this clip is cut. Remove a cut, or widen the trim.');
  const track = await input.getPrimaryVideoTrack();
  if (!track) throw new Error('This clip has no picture.');
  await decodeAsPlayed(track, (await loadSource(capture)).blob);
  const first = await track.getFirstTimestamp();
  const momentOf = (seconds: number): number =>
    nearestKeptTime(capture, sourceTime(capture, seconds + ROUNDING_SECONDS));
  const moments = times.values().map((seconds) => Math.max(first, momentOf(seconds)));
  using camera = await CameraFrames.open(capture);
  let index = 0;
  let lastLook = '';
  for await (const sample of new VideoSampleSink(track).samplesAtTimestamps(moments)) {
    try {
      const seconds = times[index++] ?? 0;
      const [moment, cue] = [momentOf(seconds), cueAt(cues, seconds)];
      const face = await camera?.at(moment);
      const start = sample?.timestamp ?? moment;
      const shapes = shapesOnFrame(capture, moment, { start, end: start + (sample?.duration ?? 0) });
      const marks = JSON.stringify([cue, shapes]);
      // This holds all that changes from frame to frame. Whatever else is painted by the clock belongs in it.
      const look = JSON.stringify([sample?.timestamp, face?.timestamp, zoomedView(capture, moment)]) + marks;
      yield { seconds, moment, sample, face, cue, shapes, marks, isRepeat: look === lastLook };
      lastLook = look;
    } finally {
      sample?.close();
    }
  }
}

/** Paints a frame as it may leave the computer, with its caption, at the canvas's scale. */
export function paintFrame(
  context: OffscreenCanvasRenderingContext2D,
  capture: Clip,
  { sample, face, moment, cue, shapes }: KeptFrame,
  scale = 1,
): void {
  if (!sample) return;
  const bitmap = withBubble(uprightFrame(sample, capture.source), capture, face, moment);
  const flat = redactPicture({ capture: { ...capture, shapes }, bitmap }).flatten();
  context.imageSmoothingQuality = 'high';
  // A zoom enlarges the flattened frame, so it cannot bring out what a blur covers.
  const area = exportArea(capture);
  const { x, y, width, height } = shift(zoomedView(capture, moment) ?? area, -area.x, -area.y);
  context.drawImage(flat, x, y, width, height, 0, 0, flat.width * scale, flat.height * scale);
  bitmap.close();
  flat.height = 0;
  if (cue) paintCaption(context, cue.text);
}

interface PaintedFrame extends Pick<KeptFrame, 'seconds' | 'isRepeat'> {
  readonly context: OffscreenCanvasRenderingContext2D;
}

/** Flattened frames at even steps through the export, shrunk to fit `room`. All come on the same canvas. */
export async function* sampleFrames(
  capture: Clip,
  count: number,
  room: Size,
  cues?: readonly Cue[],
): AsyncGenerator<PaintedFrame> {
  const [length, area] = [keptSeconds(capture), exportArea(capture)];
  const scale = Math.min(1, room.width / area.width, room.height / area.height);
  const context = createContext({
    width: Math.max(1, Math.floor(area.width * scale)),
    height: Math.max(1, Math.floor(area.height * scale)),
  });
  const times = Array.from({ length: count }, (_, index) => (index * length) / count);
  const input = await openClip(capture);
  try {
    for await (const frame of keptFrames(input, capture, times, cues)) {
      if (!frame.isRepeat) paintFrame(context, capture, frame, scale);
      yield { context, seconds: frame.seconds, isRepeat: frame.isRepeat };
    }
  } finally {
    input.dispose();
  }
}
