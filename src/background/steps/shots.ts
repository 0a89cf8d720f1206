import * as v from 'valibot';
import { resultOrUndefined } from '../../core/async/sleep.ts';
import { pngFromDataUrl } from '../../core/data-url.ts';
import type { PageText } from '../../core/text/page-text.ts';
import {
  type MovingText,
  MovingTextSchema,
  type ShotFacts,
  ShotFactsSchema,
  stepsIn,
} from '../../services/messages/steps-calls.ts';
import { validatedPageText } from '../capture/page-text.ts';
import { shoot } from '../capture/screenshot.ts';
import { isSelecting } from '../capture/start-selection.ts';

const ANSWER_MS = 2000;
const NEXT_SHOT_MS = 1500;
const KEPT_SHOTS = 6;

/** A shot with nothing covered yet, which is why it is only ever in memory. */
export interface Shot extends ShotFacts {
  readonly png: Blob;
  /** The shot shows nothing that happened after this. */
  readonly takenAt: number;
  readonly pageText: Promise<PageText | undefined>;
  readonly movingText: Promise<MovingText | undefined>;
}

let shots: Shot[] = [];
let nextShot = Promise.withResolvers<Shot>();

export function forgetShots(): void {
  shots = [];
}

export function discardShot(unwanted: Shot): void {
  shots = shots.filter((shot) => shot !== unwanted);
}

/** Gives nothing if the page cannot vouch for the shot, as when it was left meanwhile. */
export async function takeShot(tabId: number): Promise<Shot | undefined> {
  const [page, shotId] = [stepsIn(tabId), crypto.randomUUID()];
  if (await isSelecting(tabId)) return undefined;
  const isPrepared = await resultOrUndefined(
    ANSWER_MS,
    page('prepareShot', { shotId }).then(() => true),
  );
  if (!isPrepared) return undefined;
  const png = pngFromDataUrl(await shoot(tabId));
  const takenAt = Date.now();
  const facts = v.safeParse(
    ShotFactsSchema,
    await resultOrUndefined(ANSWER_MS, page('describeShot', { shotId })),
  );
  if (!facts.success) return undefined;
  const moving = page('readMovingText', { shotId })
    .then((answer) => v.parse(MovingTextSchema, answer))
    .catch(() => undefined);
  const pageText = validatedPageText(page('readShot', { shotId }));
  const movingText = pageText.then((read) => read && resultOrUndefined(ANSWER_MS, moving));
  const shot = { ...facts.output, png, takenAt, pageText, movingText };
  shots = [...shots, shot].slice(-KEPT_SHOTS);
  nextShot.resolve(shot);
  nextShot = Promise.withResolvers();
  return shot;
}

/**
 * The last shot before a step. If the user was quicker than any shot of that `view`, the first one after it
 * shows the element better than a shot of some other place would.
 */
export async function shotFor(at: number, view?: string): Promise<Shot | undefined> {
  const before = shots.findLast(({ takenAt }) => takenAt <= at);
  if (before && (view === undefined || before.view === view)) return before;
  const after =
    shots.find(({ takenAt }) => takenAt > at) ?? (await resultOrUndefined(NEXT_SHOT_MS, nextShot.promise));
  return after?.view === view ? after : (before ?? after);
}
