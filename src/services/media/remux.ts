import {
  BlobSource,
  EncodedAudioPacketSource,
  type EncodedPacket,
  EncodedPacketSink,
  EncodedVideoPacketSource,
  Input,
  type InputTrack,
  Output,
  type StreamTarget,
  WEBM,
  WebMOutputFormat,
} from 'mediabunny';

interface Lane {
  readonly packets: EncodedPacketSink;
  next: EncodedPacket | null;
  write(packet: EncodedPacket): Promise<void>;
}

async function laneOf(track: InputTrack, write: Lane['write']): Promise<Lane> {
  const packets = new EncodedPacketSink(track);
  return { packets, next: await packets.getFirstPacket(), write };
}

async function addTracks(input: Input, output: Output): Promise<Lane[]> {
  const [video, audio] = [await input.getPrimaryVideoTrack(), await input.getPrimaryAudioTrack()];
  const [videoCodec, videoConfig] = [await video?.getCodec(), await video?.getDecoderConfig()];
  if (!video || !videoCodec || !videoConfig) throw new Error('The recording has no picture.');
  const pictures = new EncodedVideoPacketSource(videoCodec);
  output.addVideoTrack(pictures);
  const lanes = [await laneOf(video, (packet) => pictures.add(packet, { decoderConfig: videoConfig }))];
  const [audioCodec, audioConfig] = [await audio?.getCodec(), await audio?.getDecoderConfig()];
  if (!audio || !audioCodec || !audioConfig) return lanes;
  const sounds = new EncodedAudioPacketSource(audioCodec);
  output.addAudioTrack(sounds);
  return [...lanes, await laneOf(audio, (packet) => sounds.add(packet, { decoderConfig: audioConfig }))];
}

const timeOf = ({ next }: Lane): number => next?.timestamp ?? Infinity;

/** Copies the recorder's WebM, which has no duration or index, to one that has both. Gives the duration. */
export async function remux(recorded: Blob, target: StreamTarget): Promise<number> {
  const input = new Input({ source: new BlobSource(recorded), formats: [WEBM] });
  const output = new Output({ format: new WebMOutputFormat(), target });
  try {
    const lanes = await addTracks(input, output);
    await output.start();
    let duration = 0;
    for (;;) {
      // In order of time, as the writer holds in memory whatever comes early.
      const lane = lanes.reduce((first, other) => (timeOf(other) < timeOf(first) ? other : first));
      if (!lane.next) break;
      await lane.write(lane.next);
      duration = Math.max(duration, lane.next.timestamp + lane.next.duration);
      lane.next = await lane.packets.getNextPacket(lane.next);
    }
    if (duration === 0) throw new Error('The recording has no length.');
    await output.finalize();
    return duration;
  } catch (error) {
    await output.cancel().catch(() => undefined);
    throw error;
  } finally {
    input.dispose();
  }
}
