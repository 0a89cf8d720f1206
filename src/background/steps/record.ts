import type { Rect } from '../../core/geometry/geometry.ts';
import type { Action, Step } from '../../core/steps/steps.ts';
import { changeStepList, saveStep } from '../../services/store/steps.ts';
import { createMasker } from './masking.ts';
import { storePicture } from './picture.ts';
import type { Session } from './session.ts';
import { discardShot, type Shot, shotFor } from './shots.ts';

interface Occurrence {
  readonly id: string;
  readonly action: Action;
  readonly at: number;
  readonly box?: Rect;
  readonly view?: string;
  readonly replacesLast?: boolean;
}

const SHOT_ATTEMPTS = 3;

const picturesUnderWay = new Set<Promise<unknown>>();

export const untilPicturesStored = (): Promise<unknown> => Promise.all(picturesUnderWay);

const changeStep = (setId: string, id: string, change: Partial<Step>): Promise<unknown> =>
  changeStepList(setId, (list) => ({
    ...list,
    steps: list.steps.map((step) => (step.id === id ? { ...step, ...change } : step)),
  }));

/** A page that was left before its text was read may show a typed secret where we cannot find it. */
async function usableShot({ secrets }: Session, at: number, view?: string): Promise<Shot | undefined> {
  for (let attempt = 0; attempt < SHOT_ATTEMPTS; attempt++) {
    const shot = await shotFor(at, view);
    if (!shot || secrets.length + shot.secrets.length === 0 || (await shot.movingText)) return shot;
    discardShot(shot);
  }
  return undefined;
}

async function attachPicture(session: Session, { id, at, box, view }: Occurrence): Promise<void> {
  const shot = await usableShot(session, at, view);
  if (!shot) return;
  // A ring on a shot of some other place would point at the wrong thing.
  const pictureId = await storePicture(session, shot, shot.view === view ? box : undefined);
  await changeStep(session.captureId, id, { pictureId });
}

/** Stores a step at once. Its picture follows, so that it never holds up the next step. */
export async function recordStep(session: Session, occurrence: Occurrence): Promise<Session> {
  const { captureId, lastStepId, secrets } = session;
  const action = (await createMasker(secrets)).action(occurrence.action);
  if (occurrence.replacesLast && lastStepId) {
    await changeStep(captureId, lastStepId, { action });
    return session;
  }
  const { id } = occurrence;
  const { steps } = await saveStep(captureId, { id, at: Math.min(occurrence.at, Date.now()), action });
  if (steps.at(-1)?.id !== id) return { ...session, isFull: true };
  const picture: Promise<unknown> = attachPicture(session, occurrence)
    // A step without a picture shows as a gap. If the store has failed, the next step reports that.
    .catch(() => undefined)
    .finally(() => picturesUnderWay.delete(picture));
  picturesUnderWay.add(picture);
  return { ...session, lastStepId: id };
}
