import { afterEach, expect, test, vi } from 'vitest';
import { FailoverEncoder } from './failover-encoder.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** Starts on simulated hardware. `fateOf` says what becomes of a frame: nothing, 'held', or an error's name. */
function start(fateOf) {
  vi.useFakeTimers();
  class SimulatedEncoder {
    constructor(callbacks) {
      this.callbacks = callbacks;
    }
    configure({ hardwareAcceleration }) {
      [this.state, this.kind] = ['configured', hardwareAcceleration.replace('prefer-', '')];
    }
    encode({ timestamp }, { keyFrame }) {
      const fate = fateOf(this.kind, timestamp);
      if (fate === 'held') this.isHolding = true;
      else if (fate) this.callbacks.error(new DOMException('', fate));
      else this.callbacks.output({ timestamp, label: `${this.kind}${keyFrame ? ' key' : ''}` });
    }
    flush() {
      return new Promise((resolve, reject) => {
        this.abortFlush = reject;
        if (!this.isHolding) resolve();
      });
    }
    close() {
      this.abortFlush?.();
    }
  }
  vi.stubGlobal('VideoEncoder', SimulatedEncoder);
  const [labels, onError] = [[], vi.fn()];
  const listener = { onChunk: ({ label }) => labels.push(label), onError };
  const encoder = new FailoverEncoder(
    { codec: 'av1', isHardware: true },
    { width: 16, height: 16 },
    1e6,
    listener,
  );
  function play(frameCount) {
    for (let timestamp = 0; timestamp < frameCount; timestamp++) {
      encoder.checkBacklog();
      encoder.encode({ timestamp });
      vi.advanceTimersByTime(400);
    }
    return labels;
  }
  return { encoder, onError, play };
}

test.each([
  ['fails', 'EncodingError', 4],
  ['stalls', 'held', 5],
])('software takes over with a key frame when hardware %s', (_, fate, frameCount) => {
  const { play, onError } = start((kind, frame) => kind === 'hardware' && frame > 0 && fate);
  expect(play(frameCount)).toEqual(['hardware key', 'software key', 'software']);
  expect(onError).not.toHaveBeenCalled();
});

test('an encoder that Chrome reclaims is opened again', () => {
  const { play } = start((_, frame) => frame === 1 && 'QuotaExceededError');
  expect(play(3)).toEqual(['hardware key', 'hardware key']);
});

test('a failure is reported only when software fails too', () => {
  const { play, onError } = start(() => 'EncodingError');
  play(2);
  expect(onError).toHaveBeenCalledOnce();
});

test('hardware that holds the last frame does not keep the recording from ending', async () => {
  const { encoder, play } = start(() => 'held');
  play(1);
  const ended = encoder.end();
  await vi.runAllTimersAsync();
  await expect(ended).resolves.toBeUndefined();
});
