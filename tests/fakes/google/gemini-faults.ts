const detail = (name, fields) => ({ '@type': `type.googleapis.com/google.rpc.${name}`, ...fields });
const because = (reason) => [detail('ErrorInfo', { reason, domain: 'googleapis.com' })];

export const refusal = (code, status, message, details = undefined) => ({
  error: { code, message, status, details },
});

const quota = (quotaIds, retryDelay, limit) =>
  refusal(429, 'RESOURCE_EXHAUSTED', `You exceeded your current quota.\n* Quota exceeded, limit: ${limit}`, [
    detail('Help', { links: [{ description: 'Learn more about Gemini API quotas' }] }),
    detail('QuotaFailure', { violations: quotaIds.map((quotaId) => ({ quotaId })) }),
    detail('RetryInfo', { retryDelay }),
  ]);
const PER_MINUTE = 'GenerateRequestsPerMinutePerProjectPerModel-FreeTier';
const PER_DAY = 'GenerateRequestsPerDayPerProjectPerModel-FreeTier';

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
  minuteQuota: quota([PER_MINUTE], '37.5s', 5),
  briefQuota: quota([PER_MINUTE], '1.5s', 5),
  tokenQuota: quota(['GenerateContentInputTokensPerModelPerMinute-FreeTier'], '38s', 250_000),
  dailyQuota: quota([PER_DAY], '12s', 20),
  noQuota: quota([PER_MINUTE, PER_DAY], '12s', 0),
  fileNotReady: refusal(
    400,
    'FAILED_PRECONDITION',
    'The File is not in an ACTIVE state and usage is not allowed.',
  ),
  fileGone: refusal(
    403,
    'PERMISSION_DENIED',
    'You do not have permission to access the File or it may not exist.',
  ),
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
