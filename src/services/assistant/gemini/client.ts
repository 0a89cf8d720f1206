import { ApiError, type GenerateContentConfig, MediaResolution } from '@google/genai';
import { type ClipSampling, describeSampling } from '../../../core/assistant/clip-sampling.ts';
import { DEFAULT_GEMINI_MODEL, LITE_GEMINI_MODEL, type Settings } from '../../../core/settings/settings.ts';
import {
  type AnswerObserver,
  type Assistant,
  AssistantError,
  interruptedError,
  type Prompt,
  settingsError,
  TransientError,
} from '../assistant.ts';
import { type GeminiAccount, geminiAccount, geminiClient } from './account.ts';
import { toContents } from './contents.ts';
import { DailyQuotaError, explainFailure } from './errors.ts';
import { explainBlock, explainFinish } from './finish-reasons.ts';
import { sweepUploads } from './upload-cleanup.ts';

const RESOLUTIONS = {
  high: MediaResolution.MEDIA_RESOLUTION_HIGH,
  low: MediaResolution.MEDIA_RESOLUTION_LOW,
};
const LITE_NOTE = 'Today’s quota for Flash is used up, so Flash-Lite answered.';

const configFor = ({ instructions, schema }: Prompt, sampling?: ClipSampling): GenerateContentConfig => ({
  systemInstruction: instructions,
  store: false,
  ...(schema && { responseMimeType: 'application/json', responseJsonSchema: schema }),
  ...(sampling && { mediaResolution: RESOLUTIONS[sampling.resolution] }),
});

function samplingNote(sampling?: ClipSampling): string | undefined {
  const lowered = sampling && describeSampling(sampling);
  return lowered && `To fit this long clip, Gemini saw ${lowered}. Trim it for a closer look.`;
}

/** Asks one model once. Notes wait for the first text, so that they never describe an answer that did not come. */
async function* askModel(
  account: GeminiAccount,
  prompt: Prompt,
  signal: AbortSignal,
  observer?: AnswerObserver,
  modelNote?: string,
): AsyncIterable<string> {
  let connected = false;
  let answered = false;
  let finishReason: string | undefined;
  try {
    const onStatus = (text?: string): void => observer?.onStatus(text);
    const { contents, sampling } = await toContents(prompt, { account, signal, onStatus });
    const note = [modelNote, samplingNote(sampling)].filter(Boolean).join(' ');
    onStatus();
    const chunks = await geminiClient(account, signal).models.generateContentStream({
      model: account.model,
      contents,
      config: configFor(prompt, sampling),
    });
    connected = true;
    for await (const { text = '', candidates, promptFeedback } of chunks) {
      if (promptFeedback?.blockReason) throw explainBlock(promptFeedback.blockReason);
      finishReason = candidates?.[0]?.finishReason ?? finishReason;
      if (note && text && !answered) observer?.onNote(note);
      yield text;
      answered ||= text.trim() !== '';
    }
  } catch (error) {
    signal.throwIfAborted();
    const hasReason = error instanceof AssistantError || error instanceof ApiError;
    throw connected && !hasReason ? interruptedError() : explainFailure(error, account);
  }
  // The SDK ends without complaint when the stream stops between two events.
  if (finishReason !== 'STOP' || !answered) throw explainFinish(finishReason);
}

/** The user never chose Flash-Lite, so its failure must say why it was asked. */
function explainLiteFailure(error: unknown): unknown {
  if (error instanceof DailyQuotaError)
    return settingsError(
      'Today’s quota is used up for both Flash and Flash-Lite. Ask again tomorrow, or choose another model or key in Settings.',
    );
  if (!(error instanceof AssistantError) || error instanceof TransientError) return error;
  return new AssistantError(
    `Today’s quota for Flash is used up, so Flash-Lite was asked. ${error.message}`,
    error.remedy,
  );
}

export function createGemini(settings: Settings): Assistant {
  return async function* answer(prompt, signal, observer) {
    const account = geminiAccount(settings);
    void sweepUploads(account);
    let hasText = false;
    try {
      for await (const text of askModel(account, prompt, signal, observer)) {
        hasText ||= text !== '';
        yield text;
      }
      return;
    } catch (error) {
      // A model that the user chose is never swapped for another.
      if (hasText || !(error instanceof DailyQuotaError) || account.model !== DEFAULT_GEMINI_MODEL)
        throw error;
    }
    try {
      yield* askModel({ ...account, model: LITE_GEMINI_MODEL }, prompt, signal, observer, LITE_NOTE);
    } catch (error) {
      throw explainLiteFailure(error);
    }
  };
}
