import { ApiError } from '@google/genai';
import * as v from 'valibot';
import { DEFAULT_GEMINI_URL } from '../../core/settings.ts';
import { AssistantError, PassingError } from './assistant.ts';
import type { GeminiAccount } from './gemini-account.ts';
import { MAX_QUOTED_LENGTH, withoutKey } from './keys.ts';

const Detail = v.object({
  reason: v.optional(v.string()),
  retryDelay: v.optional(v.string()),
  violations: v.optional(v.array(v.object({ quotaId: v.optional(v.string()) }))),
});
const Refusal = v.object({ message: v.optional(v.string(), ''), details: v.optional(v.array(Detail), []) });
const Body = v.pipe(v.string(), v.parseJson(), v.object({ error: Refusal }));

type Refusal = v.InferOutput<typeof Refusal>;

function readRefusal(sdkMessage: string): Refusal {
  // For an error in mid-stream, the SDK puts words of its own before the body.
  const body = v.safeParse(Body, sdkMessage.slice(sdkMessage.indexOf('{')));
  return body.success ? body.output.error : { message: '', details: [] };
}

function delayOf({ details }: Refusal): number | undefined {
  const delay = Number.parseFloat(details.find(({ retryDelay }) => retryDelay)?.retryDelay ?? '');
  return delay >= 0 ? Math.max(1, Math.ceil(delay)) : undefined;
}

function explainQuota(refusal: Refusal): AssistantError {
  // A daily quota also comes with a delay of seconds, which must not be believed.
  if (
    refusal.details.some(({ violations }) => violations?.some(({ quotaId }) => quotaId?.includes('PerDay')))
  ) {
    return new AssistantError(
      'Today’s quota for this model is used up. Choose another model in Settings, or ask again tomorrow.',
      'settings',
    );
  }
  const seconds = delayOf(refusal);
  const wait = seconds ? `${seconds} s` : 'a minute';
  return new PassingError(
    'This key has reached its quota for the minute.',
    `Try again in ${wait}.`,
    seconds ?? 60,
  );
}

/** Gemini answered with an error. `sdkMessage` is the message of the SDK's `ApiError`, which holds the body. */
export function explainRefusal(status: number, sdkMessage: string, model: string): AssistantError {
  const refusal = readRefusal(sdkMessage);
  const because = (reason: string): boolean => refusal.details.some((detail) => detail.reason === reason);
  const inSettings = (message: string): AssistantError => new AssistantError(message, 'settings');

  if (status === 401 || because('API_KEY_INVALID')) {
    return inSettings('Google does not accept this API key. Check it in Settings, or make a new one.');
  }
  if (because('SERVICE_DISABLED')) {
    return inSettings('The Gemini API is turned off in this key’s project. Turn it on, or use another key.');
  }
  if (status === 403) {
    return inSettings(
      'This API key is not allowed to use Gemini from here. Lift its restrictions, or use another key.',
    );
  }
  if (status === 402) {
    return inSettings(
      'This key’s prepaid credit is used up. Add credit in Google AI Studio, or use another key.',
    );
  }
  if (status === 404) {
    return inSettings(`The model “${model}” is retired or does not exist. Choose another in Settings.`);
  }
  if (status === 429) return explainQuota(refusal);
  if (status === 408 || status >= 500) {
    return new PassingError(
      `Gemini is overloaded or down (error ${status}).`,
      'Try again in a moment.',
      delayOf(refusal),
    );
  }
  if (refusal.message.includes('exceeds the maximum number of tokens')) {
    return new AssistantError(
      'This is more than the model can take in. Trim the clip, or crop the picture.',
      'rephrase',
    );
  }
  if (refusal.message.includes('location is not supported')) {
    return inSettings(
      'Google does not offer Gemini to this key in your region. A key with billing turned on may work.',
    );
  }
  const quoted = refusal.message.slice(0, MAX_QUOTED_LENGTH) || `error ${status}`;
  return inSettings(
    `Gemini refused the request (${quoted}). Try another model in Settings, or a smaller picture.`,
  );
}

/** For anything that a call to the SDK throws. */
export function explainFailure(error: unknown, { apiKey, model, baseUrl }: GeminiAccount): AssistantError {
  if (error instanceof AssistantError) return error;
  if (error instanceof ApiError)
    return explainRefusal(error.status, withoutKey(error.message, apiKey), model);
  return baseUrl === DEFAULT_GEMINI_URL
    ? new PassingError('Gemini could not be reached.', 'Check your connection and try again.')
    : new PassingError(
        `The gateway at ${baseUrl} could not be reached.`,
        'Check its address in Settings, and that it allows requests from this extension (CORS).',
      );
}
