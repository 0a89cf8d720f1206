import type { SentCapture } from '../../core/agent/sent-capture.ts';
import type { Redacted } from '../../core/redaction/brand.ts';
import type { CopyBasis, Sending } from '../agent/sent-copies.ts';
import type { Choices } from '../items/audience.ts';
import { createCaller, resending } from './channel.ts';
import type { RecordingPlan, StartReply } from './recording-calls.ts';

export interface CopyRequest extends Sending {
  readonly captureId: string;
  /** That of the copy which this one replaces. */
  readonly basis?: CopyBasis;
  /** The offscreen document has no access to settings. */
  readonly choices: Choices;
}

export interface PreparedCopy {
  readonly record: Redacted<SentCapture>;
  readonly basis: CopyBasis;
}

/** What the service worker may ask of the offscreen document. */
export interface OffscreenCalls {
  /** Shows Chrome's picker, and stores one frame of the choice. Gives the capture's id, or null on Cancel. */
  captureScreen(): string | null;
  /** Stores a clip as it is edited now, or the PDF of a set of steps. */
  render(input: { captureId: string }): void;
  stopRendering(input: { captureId: string }): void;
  transcribe(input: { captureId: string }): void;
  /** Makes an item's copy for agents. Gives null if that would show more than the copy it replaces. */
  prepareAgentCopy(request: CopyRequest): PreparedCopy | null;
  record(plan: RecordingPlan): StartReply;
  recoverRecordings(): string[];
  /** Says in words what secrets a capture was taken with. With `hides`, blurs and names those that still show. */
  scanForSecrets(input: { captureId: string; choices: Choices; hides: boolean }): string;
}

export const callOffscreen = resending(createCaller<OffscreenCalls>('offscreen'), [
  'scanForSecrets',
  'prepareAgentCopy',
]);
