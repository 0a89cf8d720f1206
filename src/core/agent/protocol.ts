// Native messaging between the extension and the command. Each request gets one reply. The largest record is far
// below the 64 MiB that Chrome carries to a host, and a reply has to stay below 1 MB.

import * as v from 'valibot';
import { SentCaptureSchema, SentIdSchema } from './sent-capture.ts';

export const HOST_NAME = 'screenshot_capture_pro';

/** Every request and reply carries it, so that each side can say which of the two needs an update. */
export const PROTOCOL_VERSION = 1;

const protocol = v.number();

export const HostRequestSchema = v.variant('type', [
  v.object({ protocol, type: v.literal('hello') }),
  /** Stores the record, in place of any with its id. */
  v.object({ protocol, type: v.literal('put'), capture: SentCaptureSchema }),
  /** Succeeds also if there is no such record, and whatever the request's version. */
  v.object({ protocol, type: v.literal('withdraw'), id: SentIdSchema }),
  /** The reply's `result` holds the shell hook's notes. */
  v.object({ protocol, type: v.literal('terminal') }),
]);

export const HostReplySchema = v.variant('ok', [
  v.object({ protocol, ok: v.literal(true), result: v.optional(v.unknown()) }),
  /** `error` is a sentence for the user. */
  v.object({ protocol, ok: v.literal(false), error: v.string() }),
]);

export type HostRequest = v.InferOutput<typeof HostRequestSchema>;
export type HostReply = v.InferOutput<typeof HostReplySchema>;
