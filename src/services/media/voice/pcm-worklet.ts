import { clamp } from '../../../core/geometry/geometry.ts';
import { BLOCK_MS, FULL_SCALE, MICROPHONE_SAMPLE_RATE } from './pcm.ts';

declare const AudioWorkletProcessor: new () => { readonly port: MessagePort };
declare function registerProcessor(name: string, processor: typeof AudioWorkletProcessor): void;

registerProcessor(
  'pcm',
  class extends AudioWorkletProcessor {
    readonly #block = new Int16Array((MICROPHONE_SAMPLE_RATE * BLOCK_MS) / 1000);
    #filled = 0;

    process(inputs: Float32Array[][]): boolean {
      for (const sample of inputs[0]?.[0] ?? []) {
        this.#block[this.#filled++] = clamp(sample, -1, 1) * (FULL_SCALE - 1);
        if (this.#filled < this.#block.length) continue;
        this.port.postMessage(this.#block);
        this.#filled = 0;
      }
      return true;
    }
  },
);
