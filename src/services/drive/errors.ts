import * as v from 'valibot';
import type { Remedy } from '../../core/drive/record.ts';

export class DriveError extends Error {
  readonly remedy: Remedy;
  /** The HTTP status and Drive's own reason, when the error is Drive's answer. */
  readonly answer: { status: number; reason: string } | undefined;

  constructor(message: string, remedy: Remedy, answer?: DriveError['answer']) {
    super(message);
    this.remedy = remedy;
    this.answer = answer;
  }
}

export const hasStatus = (error: unknown, ...statuses: number[]): error is DriveError =>
  error instanceof DriveError && statuses.includes(error.answer?.status ?? 0);

export const isTemporary = (error: unknown): boolean =>
  error instanceof DriveError && error.remedy === 'wait';

/** The user's role on the file does not allow the call, as for anyone but a manager who deletes in a shared drive. */
export const isForbidden = (error: unknown): boolean =>
  hasStatus(error, 403) &&
  /^(insufficientFilePermissions|appNotAuthorizedToFile)$/.test(error.answer?.reason ?? '');

/** A `catch` handler that turns a 404 into undefined. The file is then gone, or only out of our reach. */
export function ignoreMissing(error: unknown): undefined {
  if (!hasStatus(error, 404)) throw error;
}

export const unreachableError = (): DriveError =>
  new DriveError('Google Drive cannot be reached. Check your connection.', 'wait');

const ACCESS_ENDED = 'Access to Google Drive has ended. Connect it again.';
export const accessEndedError = (): DriveError => new DriveError(ACCESS_ENDED, 'sign-in');

const NOT_GRANTED = 'Access to Drive was not granted. Connect again and allow it.';
export const notGrantedError = (): DriveError => new DriveError(NOT_GRANTED, 'sign-in');

type Explanation = readonly [message: string, remedy: Remedy];

const BUSY: Explanation = ['Google Drive is busy. Try again in a moment.', 'wait'];
const LOCKED: Explanation = [
  'Drive no longer lets this extension change the file. Check who owns it.',
  'retry',
];

const BY_REASON = new Map<string, Explanation>([
  ['rateLimitExceeded', BUSY],
  ['userRateLimitExceeded', BUSY],
  ['storageQuotaExceeded', ['Your Google Drive is full. Free some space, then retry.', 'retry']],
  ['dailyLimitExceeded', ['The Google project has used up today’s Drive quota. Retry tomorrow.', 'retry']],
  ['sharingRateLimitExceeded', ['Drive has paused sharing after too many links. Try again later.', 'retry']],
  [
    'accessNotConfigured',
    ['The Drive API is off in your Google Cloud project. Enable it, then retry.', 'retry'],
  ],
  [
    'domainPolicy',
    ['Your organisation blocks Drive apps. Ask its administrator to allow this one.', 'retry'],
  ],
  ['insufficientPermissions', [NOT_GRANTED, 'sign-in']],
  ['insufficientFilePermissions', LOCKED],
  ['appNotAuthorizedToFile', LOCKED],
]);

function explainStatus(status: number, detail: string): Explanation {
  if (status === 401) return [ACCESS_ENDED, 'sign-in'];
  if (status === 408 || status === 429 || status >= 500) return BUSY;
  return [`Google Drive refused the request (${detail || `error ${status}`}). Try again.`, 'retry'];
}

const ErrorBody = v.object({
  error: v.object({
    message: v.optional(v.string(), ''),
    errors: v.optional(v.array(v.object({ reason: v.string() })), []),
  }),
});

export async function errorFrom(response: Response): Promise<DriveError> {
  const { status } = response;
  const body = v.safeParse(ErrorBody, await response.json().catch(() => undefined));
  const { message, errors } = body.success ? body.output.error : { message: '', errors: [] };
  const reason = errors[0]?.reason ?? '';
  const explanation = BY_REASON.get(reason) ?? explainStatus(status, message || reason);
  return new DriveError(...explanation, { status, reason });
}
