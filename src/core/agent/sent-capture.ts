// What an agent can read of a capture, clip or set of steps. The extension makes it from the redacted view, the
// native host stores it, and the MCP server serves it.

import * as v from 'valibot';
import type { Context } from '../assistant/context/context.ts';

/** The extension scales and encodes every image to fit these, so the command needs no image codec. */
export const MAX_SENT_SIDE = 1568;
export const MAX_SENT_BYTES = 600_000;
export const MAX_IMAGES = 24;

export const MAX_NOTE_LENGTH = 10_000;

export const KEPT_DAYS = 7;
export const KEPT_MS = KEPT_DAYS * 24 * 60 * 60 * 1000;

/** It names a file, so it holds no separator and no dot. */
export const SentIdSchema = v.pipe(v.string(), v.regex(/^[\w-]{1,100}$/));

const SentImageSchema = v.object({
  /** Our own words for what it shows, such as the time of a still or the number of a step. */
  label: v.string(),
  mimeType: v.picklist(['image/png', 'image/jpeg']),
  width: v.number(),
  height: v.number(),
  /** The file in base64, as both native messaging and MCP carry it. */
  data: v.string(),
});

/** The images are inside the record, so one rename replaces all of it at once. */
export const SentCaptureSchema = v.object({
  version: v.literal(1),
  /** The capture's id in the library. */
  id: SentIdSchema,
  kind: v.picklist(['picture', 'clip', 'steps']),
  /** When the user pressed Send, in milliseconds since the epoch. A copy that is replaced after an edit keeps it. */
  sentAt: v.number(),
  /** It comes from the page, so it is data like `facts`. */
  title: v.string(),
  /** The user's own words, or empty. */
  note: v.string(),
  /** Text, marks, errors, requests, transcript and steps. A newer extension may add fields. */
  facts: v.custom<Context>((facts) => typeof facts === 'object' && facts !== null && !Array.isArray(facts)),
  /** In reading order: a picture or its tiles, a clip's stills, or the pictures of the steps. */
  images: v.pipe(v.array(SentImageSchema), v.maxLength(MAX_IMAGES)),
  /** Our own sentences on what the copy lacks. */
  omissions: v.array(v.string()),
});

export type SentImage = v.InferOutput<typeof SentImageSchema>;
export type SentCapture = v.InferOutput<typeof SentCaptureSchema>;

export const hasExpired = ({ sentAt }: { readonly sentAt: number }, now = Date.now()): boolean =>
  now - sentAt > KEPT_MS;
