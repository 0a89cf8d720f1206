import { ApiError } from '@google/genai';
import { DEFAULT_GEMINI_URL } from '../../../core/settings/settings.ts';
import { AssistantError, settingsError, TransientError } from '../assistant.ts';
import { MAX_QUOTED_LENGTH, redactKey } from '../keys.ts';
import type { GeminiAccount } from './account.ts';
import { type ErrorPayload, parseErrorPayload } from './error-body.ts';

/** Each model has its own quota for the day, so another may still answer. */
export class DailyQuotaError extends AssistantError {
  constructor() {
    super(
      'Today’s quota for this model is used up. Choose another model in Settings, or ask again tomorrow.',
      'settings',
    );
  }
}

function retryDelayOf({ details }: ErrorPayload): number | undefined {
  const delay = Number.parseFloat(details.find(({ retryDelay }) => retryDelay)?.retryDelay ?? '');
  return delay >= 0 ? Math.max(1, Math.ceil(delay)) : undefined;
}

function explainQuota(payload: ErrorPayload): AssistantError {
  if (/\blimit: 0\b/.test(payload.message))
    return settingsError(
      'This key has no quota for this model. Choose another model in Settings, or turn on billing for the key.',
    );
  // A daily quota error also names a retry delay of a few seconds, but retrying that soon cannot succeed.
  const violations = payload.details.flatMap((detail) => detail.violations ?? []);
  if (violations.some(({ quotaId }) => quotaId?.includes('PerDay'))) return new DailyQuotaError();
  const seconds = retryDelayOf(payload);
  const wait = seconds ? `${seconds} s` : 'a minute';
  return new TransientError(
    'This key has reached its quota for the minute.',
    `Try again in ${wait}.`,
    seconds ?? 60,
  );
}

function explainForbidden({ message, details, isFromGoogle }: ErrorPayload): AssistantError {
  const reasons = details.map(({ reason }) => reason).join();
  if (!isFromGoogle)
    return settingsError(
      'Something between this computer and Google refused the request, such as a company’s web filter or a gateway. Ask whoever runs your network to allow Gemini, or try another network.',
    );
  if (/leaked/i.test(message))
    return settingsError(
      'Google has blocked this API key, because it was reported as leaked. Make a new key in Google AI Studio, and delete this one.',
    );
  if (/SUSPENDED/.test(reasons) || /suspended|denied access/i.test(message))
    return settingsError(
      'Google has suspended this key’s project. Look for its notice in the Google Cloud console, or use a key from another project.',
    );
  if (/API_KEY_\w+_BLOCKED/.test(reasons) || /\b(are|is) blocked\b/.test(message))
    return settingsError(
      'This API key is not allowed to use Gemini from here. Lift its restrictions, or use another key.',
    );
  const quoted = message.slice(0, MAX_QUOTED_LENGTH) || 'error 403';
  return settingsError(
    `Google refused this API key (${quoted}). Check its project in Google AI Studio, or use another key.`,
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
  if (payload.message.includes('not in an ACTIVE state'))
    return new TransientError('Gemini is still processing the clip.', 'Try again in a moment.');
  // This is a 403 too, but the key is fine. The next attempt finds the file missing and uploads it again.
  if (payload.message.includes('permission to access the File'))
    return new TransientError('Gemini no longer has the uploaded clip.', 'Try again.');
  if (payload.message.includes('unregistered callers'))
    return settingsError(
      'The request reached Google without the API key. Check the key and the Gemini base URL in Settings.',
    );
  if (status === 403) return explainForbidden(payload);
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
