// Moonshine Tiny writes down English. Its encoder hears the whole piece, and its decoder gives one token at a time.
import tokenizer from 'llama-tokenizer-js';
import { type InferenceSession, Tensor } from 'onnxruntime-web/wasm';
import { SPEECH_SAMPLE_RATE, type SpeechSpan } from '../../core/speech/voice-activity.ts';

export interface Moonshine {
  readonly encoder: InferenceSession;
  readonly decoder: InferenceSession;
}

const [START_TOKEN, END_TOKEN] = [1, 2];
const [ATTENTION_HEADS, HEAD_SIZE] = [8, 36];
/** Nobody speaks faster than this, so it stops a decoder that repeats itself without end. */
const [MAX_TOKENS_A_SECOND, SPARE_TOKENS] = [8, 4];
const CACHE_PREFIX = 'past_key_values';

/** The model has more tokens than the tokenizer has. The others are not text. */
function likeliestToken(logits: Float32Array): number {
  let best = 0;
  for (let token = 1; token < tokenizer.vocabById.length; token++)
    if ((logits[token] ?? 0) > (logits[best] ?? 0)) best = token;
  return best;
}

export async function transcribe(
  { encoder, decoder }: Moonshine,
  { samples, isCertain }: SpeechSpan,
): Promise<string> {
  const encoded = await encoder.run({ input_values: new Tensor(samples, [1, samples.length]) });
  const cacheNames = decoder.inputNames.filter((name) => name.startsWith(CACHE_PREFIX));
  const empty = new Tensor('float32', [], [0, ATTENTION_HEADS, 1, HEAD_SIZE]);
  const cache: Record<string, Tensor> = Object.fromEntries(cacheNames.map((name) => [name, empty]));

  const mostTokens = (MAX_TOKENS_A_SECOND * samples.length) / SPEECH_SAMPLE_RATE + SPARE_TOKENS;
  const tokens: number[] = [];
  while (tokens.length < mostTokens) {
    const isFirst = tokens.length === 0;
    const outputs = await decoder.run({
      ...cache,
      input_ids: new Tensor('int64', [tokens.at(-1) ?? START_TOKEN], [1, 1]),
      encoder_hidden_states: encoded.last_hidden_state as Tensor,
      use_cache_branch: new Tensor('bool', [!isFirst]),
    });
    const logits = outputs.logits?.data as Float32Array;
    // The model often ends at once on a single short word, although its second choice is right.
    if (isFirst && isCertain) logits[END_TOKEN] = -Infinity;
    const token = likeliestToken(logits);
    if (token === END_TOKEN) break;
    tokens.push(token);
    // Attention to the sound is worked out for the first token only, and is empty in later outputs.
    for (const name of cacheNames)
      if (isFirst || name.includes('.decoder.'))
        cache[name] = outputs[name.replace(CACHE_PREFIX, 'present')] as Tensor;
  }
  return tokenizer.decode(tokens, false, false).trim();
}
