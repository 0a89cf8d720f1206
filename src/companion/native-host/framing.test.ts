import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeFrame, readFrames } from './framing.ts';

async function messagesIn(chunks: Buffer[]): Promise<unknown[]> {
  const messages = [];
  for await (const text of readFrames(chunks)) messages.push(JSON.parse(text));
  return messages;
}

test('messages come out whole, wherever the stream is cut', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.string({ unit: 'grapheme' })),
      fc.integer({ min: 1, max: 40 }),
      async (messages, size) => {
        const stream = Buffer.concat(messages.map(encodeFrame));
        const chunks = Array.from({ length: Math.ceil(stream.length / size) }, (_, index) =>
          stream.subarray(index * size, (index + 1) * size),
        );
        expect(await messagesIn(chunks)).toEqual(messages);
      },
    ),
  ));

test('a message that is cut short is dropped', async () => {
  expect(await messagesIn([encodeFrame('whole'), encodeFrame('half').subarray(0, -1)])).toEqual(['whole']);
});

test('a length past the limit is refused before the body comes', async () => {
  await expect(messagesIn([Buffer.from('text, not a frame')])).rejects.toThrow('64 MiB');
});
