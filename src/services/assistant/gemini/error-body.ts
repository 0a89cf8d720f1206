import * as v from 'valibot';

const ErrorDetail = v.object({
  reason: v.optional(v.string()),
  retryDelay: v.optional(v.string()),
  violations: v.optional(v.array(v.object({ quotaId: v.optional(v.string()) }))),
});
const ErrorPayload = v.object({
  message: v.fallback(v.string(), ''),
  details: v.fallback(v.array(v.fallback(ErrorDetail, {})), []),
});
const ErrorBody = v.pipe(v.string(), v.parseJson(), v.object({ error: ErrorPayload }));

export type ErrorPayload = v.InferOutput<typeof ErrorPayload>;

function parseBody(text: string): ErrorPayload | undefined {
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
  return parseBody(outer.message) ?? (isMarkup ? { ...outer, message: '' } : outer);
}
