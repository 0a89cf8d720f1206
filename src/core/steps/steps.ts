// A set of steps is a capture with a `StepList` and a log beside it. Each step's picture is a capture of its own,
// which the library does not list, so that every tool and the one way out work on it unchanged.

import * as v from 'valibot';

/** A way to find an element again. It matched that element alone when it was recorded. */
const LocatorSchema = v.variant('by', [
  v.object({ by: v.literal('role'), role: v.string(), name: v.string() }),
  v.object({ by: v.picklist(['label', 'testId', 'placeholder', 'text', 'css']), text: v.string() }),
]);

const TargetSchema = v.object({
  /** The accessible name, or the best that the page offers in its place. */
  name: v.string(),
  role: v.string(),
  /** The best comes first. The others stand in when a word of the best has been hidden. */
  locators: v.array(LocatorSchema),
  /** CSS selectors of the same-origin frames around the element, from the outermost in. */
  frames: v.array(v.string()),
});

export const ActionSchema = v.variant('kind', [
  /** `isCaused` says that the step before led here, so a replay waits for the page instead of opening it. */
  v.object({ kind: v.literal('navigate'), url: v.string(), isCaused: v.boolean() }),
  v.object({ kind: v.picklist(['reload', 'back', 'forward']), url: v.string() }),
  v.object({ kind: v.picklist(['click', 'doubleClick', 'rightClick']), target: TargetSchema }),
  /** The text is null for a password, a one-time code or a card field, whose value is never stored. */
  v.object({ kind: v.literal('type'), target: TargetSchema, text: v.nullable(v.string()) }),
  v.object({ kind: v.literal('select'), target: TargetSchema, options: v.array(v.string()) }),
  v.object({ kind: v.literal('check'), target: TargetSchema, isChecked: v.boolean() }),
  v.object({ kind: v.literal('upload'), target: TargetSchema, fileNames: v.array(v.string()) }),
  v.object({ kind: v.literal('press'), target: v.optional(TargetSchema), key: v.string() }),
]);

const StepSchema = v.object({
  id: v.string(),
  /** Milliseconds since the epoch, as in the log. */
  at: v.number(),
  action: ActionSchema,
  /** The user's own sentence, which takes the place of the one made from the action. */
  wording: v.optional(v.string()),
  /** The id of the capture that shows the page just before. It is absent if no shot could be taken. */
  pictureId: v.optional(v.string()),
});

export const StepListSchema = v.object({
  title: v.string(),
  expected: v.string(),
  actual: v.string(),
  /** A guide's PDF leaves out the errors and the environment. */
  isGuide: v.optional(v.boolean()),
  environment: v.object({
    browser: v.string(),
    system: v.string(),
    window: v.object({ width: v.number(), height: v.number() }),
    url: v.string(),
  }),
  steps: v.array(StepSchema),
  /** Earlier releases stored a set's gaps here, as sentences. */
  omissions: v.array(v.string()),
  /** What the pictures of deleted steps hid, which stays hidden in the text. */
  hiddenByDeleted: v.optional(
    v.array(
      v.object({
        pictureId: v.string(),
        terms: v.array(v.string()),
        phrases: v.array(v.string()),
        hidesUnread: v.optional(v.boolean()),
      }),
    ),
  ),
});

export const LogEntrySchema = v.variant('kind', [
  v.object({
    kind: v.picklist(['console', 'error', 'rejection']),
    id: v.string(),
    at: v.number(),
    level: v.picklist(['debug', 'log', 'info', 'warn', 'error']),
    text: v.string(),
    stack: v.optional(v.string()),
  }),
  v.object({
    kind: v.picklist(['fetch', 'xhr', 'resource']),
    id: v.string(),
    at: v.number(),
    method: v.string(),
    url: v.string(),
    /** It is 0 when no answer came, or when the browser does not tell. */
    status: v.number(),
    milliseconds: v.number(),
    hasFailed: v.boolean(),
    mimeType: v.optional(v.string()),
    /** The start of the response, or the browser's reason. It is kept only for a failure. */
    response: v.optional(v.string()),
  }),
]);

export type Locator = v.InferOutput<typeof LocatorSchema>;
export type Target = v.InferOutput<typeof TargetSchema>;
export type Action = v.InferOutput<typeof ActionSchema>;
export type Step = v.InferOutput<typeof StepSchema>;
export type StepList = v.InferOutput<typeof StepListSchema>;
export type LogEntry = v.InferOutput<typeof LogEntrySchema>;

export const MAX_STEPS = 300;
/** The limit for the console, and again for requests. The latest are kept. */
export const MAX_LOG_ENTRIES = 2000;
