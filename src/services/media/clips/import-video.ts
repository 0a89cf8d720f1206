import {
  AudioSampleSink,
  BlobSource,
  EncodedPacketSink,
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
import type { Sound } from '../../../core/clip/mix-sound.ts';
import { mixSounds } from '../../../core/clip/mix-sound.ts';
import type { Gap } from '../../../core/gaps/gap.ts';
import { withGaps } from '../../../core/gaps/gap.ts';
import { MAX_CLIP_BYTES, MAX_CLIP_SECONDS, sizeProblem } from '../../../core/limits.ts';
import { formatClock } from '../../../core/recording/recording.ts';
import { addCapture } from '../../store/captures.ts';
import { sourceOfSize } from '../../store/import-image.ts';
import { throwNotStored } from '../../store/not-stored.ts';
import { CONTAINERS } from './containers.ts';
import { keptSound } from './kept-sound.ts';
import { withScratchFile } from './scratch-file.ts';
import { addCopiedTracks, addEncodedSound, writeTracks } from './track-writers.ts';

const DAMAGED = 'It is a video, but damaged or cut short.';

/** Sound in any other codec is encoded again. */
const COPIED_SOUND = { 'video/webm': ['opus', 'vorbis'], 'video/mp4': ['aac', 'opus'] };
/** A header's length is often a little off, and sound may run on after the picture. */
const LENGTH_TOLERANCE_SECONDS = 1;

interface Tracks {
  readonly video: InputVideoTrack;
  /** The sound tracks that this browser can decode. */
  readonly sounds: readonly InputAudioTrack[];
  readonly gaps: readonly Gap[];
}

function throwDamaged(): never {
  throw new Error(DAMAGED);
}

async function codecOf(track: InputTrack): Promise<string> {
  const id = (await track.getCodec()) ?? (await track.getInternalCodecId());
  return typeof id === 'string' ? codecName(id) : 'an unknown codec';
}

/** A browser may know a codec and still fail on a track in it, such as one with a rare layout of channels. */
async function isDecodable(track: InputAudioTrack): Promise<boolean> {
  try {
    for await (const sample of new AudioSampleSink(track).samples()) {
      sample.close();
      break;
    }
    return true;
  } catch {
    return false;
  }
}

/** The tracks to keep. Throws the reason if the video cannot become a clip. */
async function chooseTracks(input: Input): Promise<Tracks> {
  const [video, audio] = await Promise.all([input.getPrimaryVideoTrack(), input.getAudioTracks()]).catch(
    throwDamaged,
  );
  if (!video) throw new Error(audio.length > 0 ? 'It holds sound, but no picture.' : DAMAGED);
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
  const sounds: InputAudioTrack[] = [];
  const lost: string[] = [];
  for (const track of audio) {
    if (await isDecodable(track)) sounds.push(track);
    else lost.push(await codecOf(track));
  }
  const kind = sounds.length > 0 ? 'undecodable-track' : 'undecodable-sound';
  return { video, sounds, gaps: [...new Set(lost)].map((detail) => ({ kind, detail })) };
}

/** The index of a file that was cut off still lists the packets that are gone. */
async function lastReadableSecond(track: InputTrack): Promise<number> {
  const packets = new EncodedPacketSink(track);
  const last = await packets.getPacket(Infinity).catch(() => null);
  if (last) return last.timestamp + last.duration;
  let end = 0;
  for await (const { timestamp, duration } of packets.packets()) end = timestamp + duration;
  return end;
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
async function addClip(
  blob: Blob,
  title: string,
  found: readonly Gap[],
  statedSeconds: number,
): Promise<string> {
  using input = new Input({ formats: CONTAINERS, source: new BlobSource(blob) });
  const [video, duration] = [await input.getPrimaryVideoTrack(), await input.computeDuration()];
  if (!video || !(duration > 0)) throwDamaged();
  const isCutOff = statedSeconds - duration > LENGTH_TOLERANCE_SECONDS;
  const lengths = [duration, statedSeconds].map((seconds) => formatClock(Math.round(seconds) * 1000));
  const gaps: readonly Gap[] = isCutOff
    ? [...found, { kind: 'video-cut-off', detail: lengths.join(' of ') }]
    : found;
  const id = crypto.randomUUID();
  const size = { width: await video.getDisplayWidth(), height: await video.getDisplayHeight() };
  const clip = { duration, hasSound: (await input.getPrimaryAudioTrack()) !== null };
  const capture = withGaps(newClip(id, sourceOfSize(id, size), { title, url: '' }, clip), gaps);
  await addCapture(capture, { blob }).catch(throwNotStored);
  return id;
}

/**
 * Stores a video file as a new clip. The packets of its picture are copied into a new file, which starts at zero and
 * has an index. That leaves behind what the editor would not show: other pictures, subtitles and tags, such as the
 * place where a phone recorded it. A player plays one sound track, so several are mixed into one.
 */
export async function importVideo(
  file: Blob,
  title: string,
  onProgress: (share: number) => void,
): Promise<string> {
  if (file.size > MAX_CLIP_BYTES) throw new Error('It is larger than the limit of 2 GB.');
  using input = new Input({ formats: CONTAINERS, source: new BlobSource(file) });
  const { video, sounds, gaps } = await chooseTracks(input);
  const type = await containerFor(video);
  const start = Math.max(0, await video.getFirstTimestamp());
  const end = await input.computeDuration([video, ...sounds]).catch(throwDamaged);
  const statedEnd = (await input.getDurationFromMetadata([video, ...sounds])) ?? end;
  return await withScratchFile(
    type,
    async (target) => {
      const format =
        type === 'video/mp4' ? new Mp4OutputFormat({ fastStart: false }) : new WebMOutputFormat();
      const output = new Output({ format, target });
      const [first, ...others] = sounds;
      const isPlain = first && others.length === 0 && (await first.getNumberOfChannels()) <= 2;
      const copiesSound = isPlain && COPIED_SOUND[type].includes((await first.getCodec()) ?? '');
      const writers = [await addCopiedTracks(output, copiesSound ? [video, first] : [video], { start })];
      if (first && !copiesSound) {
        const decode = async (track: InputAudioTrack): Promise<Sound> =>
          keptSound(track, { start, end: await lastReadableSecond(track) });
        const mixed = mixSounds([await decode(first), ...(await Promise.all(others.map(decode)))]);
        writers.push(await addEncodedSound(output, mixed));
      }
      await writeTracks(output, writers, end - start, { onProgress }).catch((error: Error) =>
        error.name === 'QuotaExceededError' ? throwNotStored(error) : throwDamaged(),
      );
    },
    (copy) => addClip(copy, title, gaps, statedEnd - start),
  );
}
