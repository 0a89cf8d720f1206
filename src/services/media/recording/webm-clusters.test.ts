import fc from 'fast-check';
import {
  BlobSource,
  EncodedPacket,
  EncodedPacketSink,
  EncodedVideoPacketSource,
  Input,
  NullTarget,
  Output,
  WEBM,
  WebMOutputFormat,
} from 'mediabunny';
import { expect, test } from 'vitest';
import { ClusterWriter } from './webm-clusters.ts';

async function headers() {
  const parts = [];
  const keep = (bytes) => parts.push(bytes.slice());
  const format = new WebMOutputFormat({ appendOnly: true, onEbmlHeader: keep, onSegmentHeader: keep });
  const output = new Output({ format, target: new NullTarget() });
  const source = new EncodedVideoPacketSource('vp8');
  output.addVideoTrack(source);
  await output.start();
  const decoderConfig = { codec: 'vp8', codedWidth: 16, codedHeight: 16 };
  await source.add(new EncodedPacket(new Uint8Array(1), 'key', 0, 0), { decoderConfig });
  return parts;
}

test('another reader gets back every packet, however long the gaps', async () => {
  const head = await headers();
  const step = fc.record({ ms: fc.integer({ min: 1, max: 40_000 }), isKey: fc.boolean(), size: fc.nat(300) });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 1 }), async (steps) => {
      let time = 0;
      const packets = steps.map(({ ms, isKey, size }, index) => {
        time += ms;
        const type = isKey || index === 0 ? 'key' : 'delta';
        return { timestamp: time / 1000, type, data: new Uint8Array(size + 1).fill(index) };
      });
      const parts = [...head];
      const clusters = new ClusterWriter(1, (bytes) => parts.push(bytes));
      for (const packet of packets) clusters.add(1, packet);
      clusters.end();

      const input = new Input({ source: new BlobSource(new Blob(parts)), formats: [WEBM] });
      const read = [];
      for await (const { timestamp, type, data } of new EncodedPacketSink(
        await input.getPrimaryVideoTrack(),
      ).packets())
        read.push({ timestamp, type, data });
      expect(read).toEqual(packets);
    }),
    { numRuns: 30 },
  );
});

test('a second is given out as soon as every track has passed it', () => {
  const ends = [];
  const clusters = new ClusterWriter(2, (_, seconds) => ends.push(seconds));
  const add = (track, timestamp) => clusters.add(track, { timestamp, type: 'key', data: new Uint8Array(1) });
  for (const seconds of [0, 0.9, 1.5, 2.5]) add(2, seconds);
  add(1, 0.95);
  expect(ends).toEqual([]);
  add(1, 1);
  expect(ends).toEqual([0.95]);
  clusters.end();
  expect(ends).toEqual([0.95, 1.5, 2.5]);
});

test('a track that begins before zero is moved up, as Chrome cannot seek in it otherwise', () => {
  const ends = [];
  const clusters = new ClusterWriter(1, (_, seconds) => ends.push(seconds));
  for (const timestamp of [-0.006, 0.014])
    clusters.add(1, { timestamp, type: 'key', data: new Uint8Array(1) });
  clusters.end();
  expect(ends).toEqual([0.02]);
});
