import { env, InferenceSession } from 'onnxruntime-web/wasm';
import decoderUrl from '../../../node_modules/@moonshine-ai/moonshine-js/dist/model/tiny/quantized/decoder_model_merged.onnx?url';
import encoderUrl from '../../../node_modules/@moonshine-ai/moonshine-js/dist/model/tiny/quantized/encoder_model.onnx?url';
import sileroUrl from '../../../node_modules/@ricky0123/vad-web/dist/silero_vad_v6.onnx?url';
import { messageOf } from '../../core/error-message.ts';
import { SpeechSegmenter } from '../../core/speech/voice-activity.ts';
import { type Moonshine, transcribe } from './moonshine.ts';
import { type Detection, type DetectorState, detectSpeech } from './silero.ts';

export type SpeechTask =
  | { readonly type: 'load' }
  | { readonly type: 'detect'; readonly samples: Float32Array; readonly state?: DetectorState }
  | { readonly type: 'recognize'; readonly samples: Float32Array };

export interface SpeechResults {
  readonly load: undefined;
  readonly detect: Detection;
  readonly recognize: string;
}

export type SpeechReply = { result: SpeechResults[keyof SpeechResults] } | { error: string };

// One thread leaves the other cores to the editor and the recorder.
env.wasm.numThreads = 1;

const load = (url: string): Promise<InferenceSession> =>
  InferenceSession.create(url, { logSeverityLevel: 3 });

/** Each model loads when it is first needed, so a clip without speech never loads Moonshine. */
let silero: InferenceSession | undefined;
let moonshine: Moonshine | undefined;

async function detect(samples: Float32Array, state?: DetectorState): Promise<Detection> {
  silero ??= await load(sileroUrl);
  return detectSpeech(silero, samples, state);
}

async function loadMoonshine(): Promise<Moonshine> {
  moonshine ??= { encoder: await load(encoderUrl), decoder: await load(decoderUrl) };
  return moonshine;
}

/** Moonshine hears only the speech, because it often gives up on a piece that starts with silence. */
async function recognize(samples: Float32Array): Promise<string> {
  const segmenter = new SpeechSegmenter(async (frames) => (await detect(frames)).probabilities);
  const texts: string[] = [];
  for (const span of [...(await segmenter.push(samples)), ...segmenter.flush()])
    texts.push(await transcribe(await loadMoonshine(), span));
  return texts.filter(Boolean).join(' ');
}

async function perform(task: SpeechTask): Promise<SpeechResults[keyof SpeechResults]> {
  if (task.type === 'detect') return detect(task.samples, task.state);
  if (task.type === 'recognize') return recognize(task.samples);
  await detect(new Float32Array());
  await loadMoonshine();
  return undefined;
}

const reply = (message: SpeechReply): void => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<SpeechTask>) =>
  perform(data).then(
    (result) => reply({ result }),
    (error: unknown) => reply({ error: messageOf(error) }),
  ),
);
