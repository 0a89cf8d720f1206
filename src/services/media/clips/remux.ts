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

interface TrackCursor {
  readonly packets: EncodedPacketSink;
  next: EncodedPacket | null;
  write(packet: EncodedPacket): Promise<void>;
}

async function openCursor(track: InputTrack, write: TrackCursor['write']): Promise<TrackCursor> {
  const packets = new EncodedPacketSink(track);
  return { packets, next: await packets.getFirstPacket(), write };
}

async function addTracks(input: Input, output: Output): Promise<TrackCursor[]> {
  const [video, audio] = [await input.getPrimaryVideoTrack(), await input.getPrimaryAudioTrack()];
  const [videoCodec, videoConfig] = [await video?.getCodec(), await video?.getDecoderConfig()];
  if (!video || !videoCodec || !videoConfig) throw new Error('The recording has no picture.');
  const videoSource = new EncodedVideoPacketSource(videoCodec);
  output.addVideoTrack(videoSource);
  const cursors = [
    await openCursor(video, (packet) => videoSource.add(packet, { decoderConfig: videoConfig })),
  ];
  const [audioCodec, audioConfig] = [await audio?.getCodec(), await audio?.getDecoderConfig()];
  if (!audio || !audioCodec || !audioConfig) return cursors;
  const audioSource = new EncodedAudioPacketSource(audioCodec);
  output.addAudioTrack(audioSource);
  return [
    ...cursors,
    await openCursor(audio, (packet) => audioSource.add(packet, { decoderConfig: audioConfig })),
  ];
}

const nextTimestamp = ({ next }: TrackCursor): number => next?.timestamp ?? Infinity;

/** Copies the recorder's WebM, which has no duration or index, to one that has both. Returns the duration. */
export async function remux(recorded: Blob, target: StreamTarget): Promise<number> {
  const input = new Input({ source: new BlobSource(recorded), formats: [WEBM] });
  const output = new Output({ format: new WebMOutputFormat(), target });
  try {
    const cursors = await addTracks(input, output);
    await output.start();
    let duration = 0;
    for (;;) {
      // Packets are written in time order, because the muxer buffers in memory any that come early.
      const cursor = cursors.reduce((first, other) =>
        nextTimestamp(other) < nextTimestamp(first) ? other : first,
      );
      if (!cursor.next) break;
      await cursor.write(cursor.next);
      duration = Math.max(duration, cursor.next.timestamp + cursor.next.duration);
      cursor.next = await cursor.packets.getNextPacket(cursor.next);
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
