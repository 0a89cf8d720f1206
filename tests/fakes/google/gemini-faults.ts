const detail = (name, fields) => ({ '@type': `type.googleapis.com/google.rpc.${name}`, ...fields });
const because = (reason) => [detail('ErrorInfo', { reason, domain: 'googleapis.com' })];

export const refusal = (code, status, message, details = undefined) => ({
  error: { code, message, status, details },
});

const quota = (quotaId, retryDelay) =>
  refusal(429, 'RESOURCE_EXHAUSTED', 'You exceeded your current quota.', [
    detail('QuotaFailure', { violations: [{ quotaId }] }),
    detail('RetryInfo', { retryDelay }),
  ]);

const denied = (reason) => refusal(403, 'PERMISSION_DENIED', 'Requests are blocked.', because(reason));

/** One event of a stream. */
export const chunk = (parts, finishReason = undefined, rest = {}) => ({
  candidates: [{ content: { role: 'model', parts }, finishReason, ...rest }],
});

const beginning = chunk([{ text: 'The picture shows' }]);
const overloaded = refusal(503, 'UNAVAILABLE', 'The model is overloaded. Please try again later.');

/** A reply is `{ error }`, or `{ events, end }`, where `end` is 'hold', 'reset', 'cut' or absent. */
export const geminiFaults = {
  badKey: refusal(400, 'INVALID_ARGUMENT', 'API key not valid.', because('API_KEY_INVALID')),
  refusedKey: refusal(
    401,
    'UNAUTHENTICATED',
    'Invalid credentials.',
    because('ACCESS_TOKEN_TYPE_UNSUPPORTED'),
  ),
  noKey: refusal(403, 'PERMISSION_DENIED', 'Method does not allow unregistered callers.'),
  serviceBlocked: denied('API_KEY_SERVICE_BLOCKED'),
  referrerBlocked: denied('API_KEY_HTTP_REFERRER_BLOCKED'),
  serviceDisabled: denied('SERVICE_DISABLED'),
  noCredit: refusal(402, 'RESOURCE_EXHAUSTED', 'Your prepayment credits are depleted.'),
  minuteQuota: quota('GenerateRequestsPerMinutePerProjectPerModel-FreeTier', '37.5s'),
  briefQuota: quota('GenerateRequestsPerMinutePerProjectPerModel-FreeTier', '1.5s'),
  dailyQuota: quota('GenerateRequestsPerDayPerProjectPerModel-FreeTier', '12s'),
  retiredModel: refusal(404, 'NOT_FOUND', 'This model is no longer available to new users.'),
  unknownModel: refusal(404, 'NOT_FOUND', 'This model is not found for this API version.'),
  region: refusal(400, 'FAILED_PRECONDITION', 'User location is not supported for the API use.'),
  tooManyTokens: refusal(
    400,
    'INVALID_ARGUMENT',
    'The input token count exceeds the maximum number of tokens allowed.',
  ),
  overloaded,
  blockedPrompt: { events: [{ promptFeedback: { blockReason: 'IMAGE_SAFETY' } }] },
  noEvents: { events: [] },
  emptyAnswer: { events: [chunk([{ text: '' }], 'STOP')] },
  endsBetweenEvents: { events: [beginning] },
  endsInsideEvent: { events: [beginning], end: 'cut' },
  connectionReset: { events: [beginning], end: 'reset' },
  stalls: { events: [beginning], end: 'hold' },
  errorEvent: { events: [beginning, overloaded] },
  onlyThoughts: { events: [chunk([{ text: 'Let me think', thought: true }], 'MAX_TOKENS')] },
  unsafeAnswer: { events: [beginning, chunk([], 'SAFETY')] },
  recitation: { events: [beginning, chunk([], 'RECITATION')] },
  continuation: {
    events: [chunk([{ text: 'To be continued. ' }], 'CONTINUATION', { continuationToken: 'bmV4dA==' })],
  },
};
