import { type Capture, keptSeconds, trimOf } from '../../core/capture/capture.ts';
import type { ClipFormat } from '../../core/export/options.ts';
import type { EncodeOptions } from '../media/clips/frames.ts';

const STILL = { width: 1280, height: 1280 };

interface Still {
  /** In the time of the export. */
  readonly seconds: number;
  readonly image: Blob;
}

/** The picture and sound of a clip that may leave: trimmed, cut, muted if so chosen, and with every frame flattened. */
export interface RedactedClip {
  /** Changes whenever the result may. */
  readonly key: string;
  readonly seconds: number;
  readonly hasSound: boolean;
  encode(format: ClipFormat, options?: EncodeOptions): Promise<Blob>;
  /** JPEGs at even steps through the clip. */
  stills(count: number): Promise<Still[]>;
}

/** The codecs are large, so they load at the first export. */
export const redactClip = (capture: Capture): RedactedClip => ({
  key: `${capture.id}:${capture.revision}`,
  seconds: keptSeconds(capture),
  hasSound: capture.clip?.hasSound === true && !trimOf(capture).isMuted,
  encode: async (format, options) =>
    (await import('../media/clips/encode-clip.ts')).exportClip(capture, format, options),
  async stills(count): Promise<Still[]> {
    const { sampleFrames } = await import('../media/clips/frames.ts');
    const stills: Still[] = [];
    for await (const { context, seconds } of sampleFrames(capture, count, STILL))
      stills.push({
        seconds,
        image: await context.canvas.convertToBlob({ type: 'image/jpeg', quality: 0.85 }),
      });
    return stills;
  },
});
