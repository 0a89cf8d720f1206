import * as v from 'valibot';
import { FiniteSchema, RectSchema } from '../../core/geometry/schemas.ts';
import { KEPT_KEYSTROKES } from '../../core/steps/keystroke-echoes.ts';
import { ActionSchema, LogEntrySchema } from '../../core/steps/steps.ts';
import { type Caller, createCaller, listen } from './channel.ts';

/** The page holds a port of this name only to learn that the worker has stopped, and its shots with it. */
export const STEPS_PORT = 'steps';

export type StepsState = 'recording' | 'paused' | 'ended';

const secrets = v.pipe(v.array(v.string()), v.maxLength(500));
const length = v.pipe(FiniteSchema, v.minValue(1));

/** All that a recorded page may tell the service worker. */
const REPORTS = {
  /** Sent for each document that is shown, with the way that the user came to it. */
  arrived: v.object({ action: ActionSchema }),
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

type Name = keyof typeof REPORTS;
export type StepsReport<N extends Name> = v.InferOutput<(typeof REPORTS)[N]>;
/** The only answer is whether the sender's own tab is being recorded. */
export type StepsReports = { [N in Name]: (report: StepsReport<N>) => StepsState };

export interface StepsSender {
  readonly tabId: number;
  readonly documentId?: string;
}

/** A page's process may be hostile, so each report is validated and comes with the tab that sent it. */
export function serveStepsReports(
  handlers: { [N in Name]: (report: StepsReport<N>, sender: StepsSender) => Promise<StepsState> },
): void {
  listen('steps-page', ({ name, input }, { tab, documentId }) => {
    if (tab?.id === undefined || !Object.hasOwn(REPORTS, name)) throw new Error('Unknown report.');
    const report = v.parse(REPORTS[name as Name], input);
    return handlers[name as Name](report as never, { tabId: tab.id, documentId });
  });
}

/** What the service worker may ask of a recorded page. */
export interface StepsCalls {
  /** Answers false if our bar is in use, and so would be in the picture. */
  prepareShot(input: { shotId: string }): boolean;
  /** The `ShotFacts`, or nothing if the shot must not be used. */
  describeShot(input: { shotId: string }): unknown;
  /** The text in the shot, in CSS pixels. */
  readShot(input: { shotId: string }): unknown;
  /** The shot's `MovingText`. */
  readMovingText(input: { shotId: string }): unknown;
  /** Answers once all that the page still held has been reported. */
  end(): void;
}

export const stepsIn = (tabId: number): Caller<StepsCalls> => createCaller('steps', tabId);
