import {
  BlobSource,
  Conversion,
  Input,
  type InputAudioTrack,
  type InputTrack,
  type InputVideoTrack,
  Mp4OutputFormat,
  Output,
  VideoSampleSink,
  WebMOutputFormat,
} from 'mediabunny';
import { newClip } from '../../../core/capture/capture.ts';
import { codecName } from '../../../core/clip/codec-name.ts';
import type { Gap } from '../../../core/gaps/gap.ts';
import { withGaps } from '../../../core/gaps/gap.ts';
import { MAX_CLIP_BYTES, MAX_CLIP_SECONDS, sizeProblem } from '../../../core/limits.ts';
import { formatClock } from '../../../core/recording/recording.ts';
import { addCapture } from '../../store/captures.ts';
import { sourceOfSize } from '../../store/import-image.ts';
import { throwNotStored } from '../../store/not-stored.ts';
import { CONTAINERS } from './containers.ts';
import { withScratchFile } from './scratch-file.ts';

const DAMAGED = 'It is a video, but damaged or cut short.';

/** Sound in any other codec is encoded again, as Opus. */
const COPIED_SOUND = { 'video/webm': ['opus', 'vorbis'], 'video/mp4': ['aac', 'opus'] };

interface Tracks {
  readonly video: InputVideoTrack;
  readonly audio: InputAudioTrack | undefined;
  readonly gaps: readonly Gap[];
}

function throwDamaged(): never {
  throw new Error(DAMAGED);
}

async function codecOf(track: InputTrack): Promise<string> {
  const id = (await track.getCodec()) ?? (await track.getInternalCodecId());
  return typeof id === 'string' ? codecName(id) : 'an unknown codec';
}

/** The tracks to keep. Throws the reason if the video cannot become a clip. */
async function chooseTracks(input: Input): Promise<Tracks> {
  const [video, audio] = await Promise.all([
    input.getPrimaryVideoTrack(),
    input.getPrimaryAudioTrack(),
  ]).catch(throwDamaged);
  if (!video) throw new Error(audio ? 'It holds sound, but no picture.' : DAMAGED);
  const seconds = await video.computeDuration().catch(throwDamaged);
  const start = Math.max(0, await video.getFirstTimestamp());
  if (seconds - start > MAX_CLIP_SECONDS)
    throw new Error(`It lasts ${formatClock((seconds - start) * 1000)}, and the limit is 2 hours.`);
  const problem = sizeProblem({
    width: await video.getDisplayWidth(),
    height: await video.getDisplayHeight(),
  });
  if (problem) throw new Error(problem);
  if (!(await video.canDecode()))
    throw new Error(
      `Its picture is in ${await codecOf(video)}, which this browser cannot decode. Convert it to 8-bit H.264 or VP9 first.`,
    );
  (await new VideoSampleSink(video).getSample(start).catch(throwDamaged))?.close();
  if (!audio || (await audio.canDecode())) return { video, audio: audio ?? undefined, gaps: [] };
  return { video, audio: undefined, gaps: [{ kind: 'undecodable-sound', detail: await codecOf(audio) }] };
}

/** WebM can hold neither H.264 nor a rotation that players obey. */
async function containerFor(video: InputVideoTrack): Promise<keyof typeof COPIED_SOUND> {
  const codec = await video.getCodec();
  const isUpright = (await video.getRotation()) === 0 && !(await video.getFlip());
  return isUpright && codec && new WebMOutputFormat().getSupportedVideoCodecs().includes(codec)
    ? 'video/webm'
    : 'video/mp4';
}

/** Stores the copy as a new clip. Its size and length are read from the copy, which is what will be played. */
async function addClip(blob: Blob, title: string, gaps: readonly Gap[]): Promise<string> {
  using input = new Input({ formats: CONTAINERS, source: new BlobSource(blob) });
  const [video, duration] = [await input.getPrimaryVideoTrack(), await input.computeDuration()];
  if (!video || !(duration > 0)) throwDamaged();
  const id = crypto.randomUUID();
  const size = { width: await video.getDisplayWidth(), height: await video.getDisplayHeight() };
  const clip = { duration, hasSound: (await input.getPrimaryAudioTrack()) !== null };
  const capture = withGaps(newClip(id, sourceOfSize(id, size), { title, url: '' }, clip), gaps);
  await addCapture(capture, { blob }).catch(throwNotStored);
  return id;
}

/**
 * Stores a video file as a new clip. The packets of its picture and sound are copied into a new file, which starts
 * at zero and has an index. That leaves behind what the editor would not show: other tracks, subtitles and tags,
 * such as the place where a phone recorded it.
 */
export async function importVideo(
  file: Blob,
  title: string,
  onProgress: (share: number) => void,
): Promise<string> {
  if (file.size > MAX_CLIP_BYTES) throw new Error('It is larger than the limit of 2 GB.');
  using input = new Input({ formats: CONTAINERS, source: new BlobSource(file) });
  const { video, audio, gaps } = await chooseTracks(input);
  const type = await containerFor(video);
  const copiesSound = COPIED_SOUND[type].includes((await audio?.getCodec()) ?? '');
  return await withScratchFile(
    type,
    async (target) => {
      const format =
        type === 'video/mp4' ? new Mp4OutputFormat({ fastStart: false }) : new WebMOutputFormat();
      const conversion = await Conversion.init({
        input,
        output: new Output({ format, target }),
        video: (track) => ({ discard: track !== video }),
        audio: (track) => ({ discard: track !== audio, codec: copiesSound ? undefined : 'opus' }),
        trim: { start: Math.max(0, await video.getFirstTimestamp()) },
        tags: {},
        showWarnings: false,
      });
      if (conversion.discardedTracks.some(({ track }) => track === video || track === audio))
        throw new Error('This browser cannot copy its picture or sound. Convert it to H.264 and AAC first.');
      conversion.onProgress = onProgress;
      await conversion
        .execute()
        .catch((error: Error) =>
          error.name === 'QuotaExceededError' ? throwNotStored(error) : throwDamaged(),
        );
    },
    (copy) => addClip(copy, title, gaps),
  );
}
