// Silero VAD tells speech from silence, noise, tones and music. Moonshine would invent words for those.
import { type InferenceSession, Tensor } from 'onnxruntime-web/wasm';
import { FRAME_LENGTH, SPEECH_SAMPLE_RATE } from '../../core/speech/voice-activity.ts';

/** The model sees each frame after this many samples of the one before. */
const OVERLAP = 64;
const STATE_SHAPE = [2, 1, 128];

/** What the model remembers of a stream. The caller keeps it, so that streams can share the model. */
export interface DetectorState {
  readonly recurrent: Float32Array;
  readonly overlap: Float32Array;
}

export interface Detection {
  /** The probability of speech in each frame. */
  readonly probabilities: readonly number[];
  readonly state: DetectorState;
}

export async function detectSpeech(
  model: InferenceSession,
  samples: Float32Array,
  before?: DetectorState,
): Promise<Detection> {
  const sr = new Tensor('int64', [SPEECH_SAMPLE_RATE], []);
  const probabilities: number[] = [];
  let recurrent = before?.recurrent ?? new Float32Array(STATE_SHAPE.reduce((size, side) => size * side));
  let overlap = before?.overlap ?? new Float32Array(OVERLAP);
  for (let start = 0; start < samples.length; start += FRAME_LENGTH) {
    const frame = new Float32Array(OVERLAP + FRAME_LENGTH);
    frame.set(overlap);
    frame.set(samples.subarray(start, start + FRAME_LENGTH), OVERLAP);
    const input = new Tensor(frame, [1, frame.length]);
    const { output, stateN } = await model.run({ input, sr, state: new Tensor(recurrent, STATE_SHAPE) });
    probabilities.push(Number(output?.data[0]));
    recurrent = stateN?.data as Float32Array;
    overlap = frame.slice(-OVERLAP);
  }
  return { probabilities, state: { recurrent, overlap } };
}
