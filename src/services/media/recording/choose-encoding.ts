import { withTimeout } from '../../../core/async/sleep.ts';
import type { Size } from '../../../core/geometry/geometry.ts';
import { createContext } from '../../render/canvas.ts';

/** The codecs that WebM can hold and that keep small text sharp, best first by bench/codecs.bench.ts. */
const CODECS = ['av1', 'vp9'] as const;
/** The levels allow 4K at 30 frames a second. */
const CODEC_STRINGS = { av1: 'av01.0.12M.08', vp9: 'vp09.00.50.08', vp8: 'vp8' };
/** Both trials run at once, within the countdown. */
const TRIAL_MS = 1500;
const MIN_PSNR = 36;

export interface Encoding {
  readonly codec: keyof typeof CODEC_STRINGS;
  readonly isHardware: boolean;
}

/** Every Chrome can encode this. */
export const BASIC_ENCODING: Encoding = { codec: 'vp8', isHardware: false };

export const encoderConfig = (
  { codec, isHardware }: Encoding,
  { width, height }: Size,
  bitrate: number,
): VideoEncoderConfig => ({
  codec: CODEC_STRINGS[codec],
  width,
  height,
  bitrate,
  contentHint: 'detail',
  hardwareAcceleration: isHardware ? 'prefer-hardware' : 'prefer-software',
  // Otherwise hardware may hold several frames before it gives one back.
  latencyMode: isHardware ? 'realtime' : 'quality',
});

const isSupported = (config: VideoEncoderConfig): Promise<boolean> =>
  VideoEncoder.isConfigSupported(config).then(
    ({ supported }) => supported === true,
    () => false,
  );

function lumaOf(frame: VideoFrame, { width, height }: Size): Uint8Array {
  const context = createContext({ width, height });
  context.drawImage(frame, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  const part = (pixel: number, channel: number): number => data[pixel * 4 + channel] ?? 0;
  return new Uint8Array(width * height).map(
    (_, at) => 0.2126 * part(at, 0) + 0.7152 * part(at, 1) + 0.0722 * part(at, 2),
  );
}

function psnr(original: Uint8Array, copy: Uint8Array): number {
  const error = original.reduce((sum, luma, at) => sum + (luma - (copy[at] ?? 0)) ** 2, 0);
  return 10 * Math.log10((255 ** 2 * original.length) / error);
}

/**
 * Tries an encoder on the picture at hand. It must give the frame back sharp, and without being flushed,
 * because a crash would lose the frames that it holds.
 */
async function passesTrial(config: VideoEncoderConfig, frame: VideoFrame): Promise<boolean> {
  const { promise, resolve, reject } = Promise.withResolvers<VideoFrame>();
  const decoder = new VideoDecoder({ output: resolve, error: reject });
  const encoder = new VideoEncoder({
    output(chunk, metadata) {
      decoder.configure(metadata?.decoderConfig ?? { codec: config.codec });
      decoder.decode(chunk);
      decoder.flush().catch(reject);
    },
    error: reject,
  });
  let decoded: VideoFrame | undefined;
  try {
    encoder.configure(config);
    encoder.encode(frame, { keyFrame: true });
    decoded = await withTimeout(TRIAL_MS, promise, 'The encoder holds frames back.');
    return psnr(lumaOf(frame, config), lumaOf(decoded, config)) >= MIN_PSNR;
  } catch {
    return false;
  } finally {
    decoded?.close();
    for (const codec of [encoder, decoder]) if (codec.state !== 'closed') codec.close();
  }
}

/** Chooses how to encode pictures like `frame`: in hardware if that passes a trial, or else in software. */
export async function chooseEncoding(frame: VideoFrame, bitRate: number): Promise<Encoding> {
  const size = { width: frame.displayWidth, height: frame.displayHeight };
  const usable = await Promise.all(
    CODECS.map(async (codec): Promise<Encoding | undefined> => {
      const configIn = (isHardware: boolean): VideoEncoderConfig =>
        encoderConfig({ codec, isHardware }, size, bitRate);
      // Software must be able to take over in the middle of a clip, and a clip has one codec.
      if (!(await isSupported(configIn(false)))) return undefined;
      const isHardware = (await isSupported(configIn(true))) && (await passesTrial(configIn(true), frame));
      return { codec, isHardware };
    }),
  );
  return usable.find((encoding) => encoding?.isHardware) ?? usable.find(Boolean) ?? BASIC_ENCODING;
}
