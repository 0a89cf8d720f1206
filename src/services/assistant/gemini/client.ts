import { ApiError, type GenerateContentConfig, MediaResolution } from '@google/genai';
import type { Settings } from '../../../core/settings/settings.ts';
import { type Assistant, AssistantError, interruptedError, type Prompt } from '../assistant.ts';
import { geminiAccount, geminiClient } from './account.ts';
import { toContents } from './contents.ts';
import { explainFailure } from './errors.ts';
import { explainBlock, explainFinish } from './finish-reasons.ts';
import { sweepUploads } from './upload-cleanup.ts';

function configFor({ instructions, turns, schema }: Prompt): GenerateContentConfig {
  const hasClip = turns.some(({ parts }) =>
    parts.some((part) => typeof part !== 'string' && 'video' in part),
  );
  return {
    systemInstruction: instructions,
    store: false,
    ...(schema && { responseMimeType: 'application/json', responseJsonSchema: schema }),
    // At the default for video, text on a screen cannot be read.
    ...(hasClip && { mediaResolution: MediaResolution.MEDIA_RESOLUTION_HIGH }),
  };
}

export function createGemini(settings: Settings): Assistant {
  return async function* answer(prompt, signal, observer) {
    const account = geminiAccount(settings);
    void sweepUploads(account);
    let connected = false;
    let answered = false;
    let finishReason: string | undefined;
    try {
      const onStatus = (text?: string): void => observer?.onStatus(text);
      const contents = await toContents(prompt.turns, { account, signal, onStatus });
      onStatus();
      const chunks = await geminiClient(account, signal).models.generateContentStream({
        model: account.model,
        contents,
        config: configFor(prompt),
      });
      connected = true;
      for await (const { text = '', candidates, promptFeedback } of chunks) {
        if (promptFeedback?.blockReason) throw explainBlock(promptFeedback.blockReason);
        finishReason = candidates?.[0]?.finishReason ?? finishReason;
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
  };
}
