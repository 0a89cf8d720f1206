import { ApiError } from '@google/genai';
import * as v from 'valibot';
import { DEFAULT_GEMINI_URL } from '../../../core/settings/settings.ts';
import { AssistantError, settingsError, TransientError } from '../assistant.ts';
import { MAX_QUOTED_LENGTH, redactKey } from '../keys.ts';
import type { GeminiAccount } from './account.ts';

const ErrorDetail = v.object({
  reason: v.optional(v.string()),
  retryDelay: v.optional(v.string()),
  violations: v.optional(v.array(v.object({ quotaId: v.optional(v.string()) }))),
});
const ErrorPayload = v.object({
  message: v.optional(v.string(), ''),
  details: v.optional(v.array(ErrorDetail), []),
});
const ErrorBody = v.pipe(v.string(), v.parseJson(), v.object({ error: ErrorPayload }));

type ErrorPayload = v.InferOutput<typeof ErrorPayload>;

function parseErrorPayload(sdkMessage: string): ErrorPayload {
  // For an error in mid-stream, the SDK puts its own text before the JSON body.
  const body = v.safeParse(ErrorBody, sdkMessage.slice(sdkMessage.indexOf('{')));
  return body.success ? body.output.error : { message: '', details: [] };
}

function retryDelayOf({ details }: ErrorPayload): number | undefined {
  const delay = Number.parseFloat(details.find(({ retryDelay }) => retryDelay)?.retryDelay ?? '');
  return delay >= 0 ? Math.max(1, Math.ceil(delay)) : undefined;
}

function explainQuota(payload: ErrorPayload): AssistantError {
  // A daily quota error also names a retry delay of a few seconds, but retrying that soon cannot succeed.
  if (
    payload.details.some(({ violations }) => violations?.some(({ quotaId }) => quotaId?.includes('PerDay')))
  ) {
    return new AssistantError(
      'Today’s quota for this model is used up. Choose another model in Settings, or ask again tomorrow.',
      'settings',
    );
  }
  const seconds = retryDelayOf(payload);
  const wait = seconds ? `${seconds} s` : 'a minute';
  return new TransientError(
    'This key has reached its quota for the minute.',
    `Try again in ${wait}.`,
    seconds ?? 60,
  );
}

/** Explains an error response. `sdkMessage` is the message of the SDK's `ApiError`, which holds the body. */
export function explainApiError(status: number, sdkMessage: string, model: string): AssistantError {
  const payload = parseErrorPayload(sdkMessage);
  const hasReason = (reason: string): boolean => payload.details.some((detail) => detail.reason === reason);

  if (status === 401 || hasReason('API_KEY_INVALID')) {
    return settingsError('Google does not accept this API key. Check it in Settings, or make a new one.');
  }
  if (hasReason('SERVICE_DISABLED')) {
    return settingsError(
      'The Gemini API is turned off in this key’s project. Turn it on, or use another key.',
    );
  }
  if (status === 403) {
    return settingsError(
      'This API key is not allowed to use Gemini from here. Lift its restrictions, or use another key.',
    );
  }
  if (status === 402) {
    return settingsError(
      'This key’s prepaid credit is used up. Add credit in Google AI Studio, or use another key.',
    );
  }
  if (status === 404) {
    return settingsError(`The model “${model}” is retired or does not exist. Choose another in Settings.`);
  }
  if (status === 429) return explainQuota(payload);
  if (status === 408 || status >= 500) {
    return new TransientError(
      `Gemini is overloaded or down (error ${status}).`,
      'Try again in a moment.',
      retryDelayOf(payload),
    );
  }
  if (payload.message.includes('exceeds the maximum number of tokens')) {
    return new AssistantError(
      'This is more than the model can take in. Trim the clip, or crop the picture.',
      'rephrase',
    );
  }
  if (payload.message.includes('location is not supported')) {
    return settingsError(
      'Google does not offer Gemini to this key in your region. A key with billing turned on may work.',
    );
  }
  const quoted = payload.message.slice(0, MAX_QUOTED_LENGTH) || `error ${status}`;
  return settingsError(
    `Gemini refused the request (${quoted}). Try another model in Settings, or a smaller picture.`,
  );
}

/** Turns anything that an SDK call throws into an error for the user. */
export function explainFailure(error: unknown, { apiKey, model, baseUrl }: GeminiAccount): AssistantError {
  if (error instanceof AssistantError) return error;
  if (error instanceof ApiError)
    return explainApiError(error.status, redactKey(error.message, apiKey), model);
  return baseUrl === DEFAULT_GEMINI_URL
    ? new TransientError('Gemini could not be reached.', 'Check your connection and try again.')
    : new TransientError(
        `The gateway at ${baseUrl} could not be reached.`,
        'Check its address in Settings, and that it allows requests from this extension (CORS).',
      );
}
