import * as v from 'valibot';

const ErrorDetail = v.object({
  reason: v.optional(v.string()),
  retryDelay: v.optional(v.string()),
  violations: v.optional(v.array(v.object({ quotaId: v.optional(v.string()) }))),
});
const ErrorPayload = v.object({
  message: v.fallback(v.string(), ''),
  status: v.fallback(v.optional(v.string()), undefined),
  details: v.fallback(v.array(v.fallback(ErrorDetail, {})), []),
});
const ErrorBody = v.pipe(v.string(), v.parseJson(), v.object({ error: ErrorPayload }));

type ErrorFields = v.InferOutput<typeof ErrorPayload>;

export interface ErrorPayload extends ErrorFields {
  /** False for a page or a text from something on the way, which the SDK has wrapped as if it were Google’s. */
  readonly isFromGoogle: boolean;
}

function parseBody(text: string): ErrorFields | undefined {
  // The SDK puts its own words before an error that came in mid-stream, and a body may be a list of one error.
  const body = v.safeParse(ErrorBody, text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1));
  return body.success ? body.output.error : undefined;
}

/**
 * Finds Google's error in the message of the SDK's `ApiError`. The streaming route labels an error's JSON as
 * `text/event-stream`, and the SDK then makes up an outer error whose message is the real body.
 */
export function parseErrorPayload(sdkMessage: string): ErrorPayload {
  const outer = parseBody(sdkMessage) ?? { message: '', details: [] };
  // A gateway's own HTML or JSON would mean nothing to the user.
  const isMarkup = /^\s*[<{[]/.test(outer.message);
  const fields: ErrorFields = parseBody(outer.message) ?? (isMarkup ? { ...outer, message: '' } : outer);
  // Google names a status in capitals, and the SDK fills in HTTP’s own words.
  return { ...fields, isFromGoogle: fields.details.length > 0 || /^[A-Z_]+$/.test(fields.status ?? '') };
}
