import * as v from 'valibot';
import { FiniteSchema, RectSchema } from '../../core/geometry/schemas.ts';
import { KEPT_KEYSTROKES } from '../../core/steps/keystroke-echoes.ts';
import { ActionSchema, LogEntrySchema } from '../../core/steps/steps.ts';
import { type Caller, createCaller } from './channel.ts';

/** The page holds a port of this name only to learn that the worker has stopped, and its shots with it. */
export const STEPS_PORT = 'steps';

export type StepsState = 'recording' | 'paused' | 'ended';

const secrets = v.pipe(v.array(v.string()), v.maxLength(500));
const length = v.pipe(FiniteSchema, v.minValue(1));

/** All that a recorded page may tell the service worker. */
const REPORTS = {
  /** Sent for each document that is shown, with the way that the user came to it. */
  arrived: v.object({ action: ActionSchema, at: FiniteSchema }),
  acted: v.object({
    action: ActionSchema,
    at: FiniteSchema,
    box: v.optional(RectSchema),
    replacesLast: v.boolean(),
    secret: v.optional(v.string()),
    view: v.string(),
  }),
  logged: v.object({
    entries: v.pipe(v.array(LogEntrySchema), v.maxLength(4000)),
    dropped: v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
    keystrokes: v.pipe(
      v.array(v.object({ at: FiniteSchema, values: secrets })),
      v.maxLength(KEPT_KEYSTROKES),
    ),
  }),
  secretsSeen: v.object({ secrets }),
  changed: v.object({}),
  ordered: v.object({ order: v.picklist(['pause', 'resume', 'finish']) }),
};

export const ShotFactsSchema = v.object({
  /** Equal for two moments at which the page was at the same place, so that a box of one fits the other. */
  view: v.string(),
  window: v.object({ width: length, height: length }),
  /** The sensitive fields, in CSS pixels. */
  covers: v.array(RectSchema),
  secrets,
});
export type ShotFacts = v.InferOutput<typeof ShotFactsSchema>;

export const MovingTextSchema = v.object({
  /** Where text changed or moved during the shot, so that its words have no known place. In CSS pixels. */
  areas: v.array(RectSchema),
  /** What the page said before and after, if there are such areas. */
  text: v.string(),
});
export type MovingText = v.InferOutput<typeof MovingTextSchema>;

export type ReportName = keyof typeof REPORTS;
export type StepsReport<N extends ReportName> = v.InferOutput<(typeof REPORTS)[N]>;

const NumberedReportSchema = v.object({
  /** It counts up for each recorder, so that a report which arrives twice is applied once. */
  number: v.pipe(v.number(), v.safeInteger()),
  name: v.picklist(Object.keys(REPORTS) as ReportName[]),
  input: v.unknown(),
});
export type NumberedReport = v.InferOutput<typeof NumberedReportSchema>;

/**
 * One report, after all the earlier ones that must come first and are not acknowledged yet. So whichever message gets
 * through, nothing is stored ahead of a secret that it has to mask.
 */
export const DeliverySchema = v.object({
  /** Each copy of the recorder's script has its own. */
  recorderId: v.pipe(v.string(), v.regex(/^\w{1,40}$/)),
  reports: v.pipe(v.array(NumberedReportSchema), v.maxLength(2000)),
});
export type Delivery = v.InferOutput<typeof DeliverySchema>;

/** Whether later reports must wait for one. A log can be large, and is stored by its entries' ids in any order. */
export const isOrdered = ({ name }: NumberedReport): boolean => name !== 'logged' && name !== 'changed';

/** A page's process may be hostile, so each report is validated. Undefined if it is not valid. */
export const validatedInput = ({ name, input }: NumberedReport): unknown => {
  const result = v.safeParse(REPORTS[name], input);
  return result.success ? result.output : undefined;
};

export const STEPS_PAGE_CHANNEL = 'steps-page';

/** The answer acknowledges the reports, and says only whether the sender's own tab is being recorded. */
export const callStepsWorker = createCaller<{ deliver(delivery: Delivery): StepsState }>(STEPS_PAGE_CHANNEL);

/** What the service worker may ask of a recorded page. */
export interface StepsCalls {
  /** Measures the page just before a shot. */
  prepareShot(input: { shotId: string }): void;
  /** The `ShotFacts`, or nothing if the shot must not be used. */
  describeShot(input: { shotId: string }): unknown;
  /** The text in the shot, in CSS pixels. */
  readShot(input: { shotId: string }): unknown;
  /** The shot's `MovingText`. */
  readMovingText(input: { shotId: string }): unknown;
  /** Answers once all that the page still held has been acknowledged. */
  end(): void;
}

export const stepsIn = (tabId: number): Caller<StepsCalls> => createCaller('steps', tabId);
