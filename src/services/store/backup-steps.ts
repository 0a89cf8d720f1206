// In a backup, a set of steps is one item, whose content is its pictures one after another.

import * as v from 'valibot';
import { readCapture, toRecord } from '../../core/capture/read-capture.ts';
import { setIdOf } from '../../core/steps/picture-id.ts';
import { LogEntrySchema, StepListSchema } from '../../core/steps/steps.ts';
import { PageTextSchema } from '../../core/text/page-text-schema.ts';
import type { WriteTransaction } from './database.ts';
import { database, logKey } from './database.ts';
import { loadSource } from './images.ts';
import { loadSecretScan } from './secret-scans.ts';
import { loadStepPictures } from './step-pictures.ts';
import { loadLog, loadStepList } from './steps.ts';

export const BackupStepsSchema = v.object({
  list: StepListSchema,
  log: v.array(LogEntrySchema),
  pictures: v.array(
    v.object({
      capture: v.unknown(),
      type: v.string(),
      bytes: v.pipe(v.number(), v.integer(), v.minValue(0)),
      reading: v.optional(PageTextSchema),
      screening: v.optional(v.string()),
    }),
  ),
});

type BackupSteps = v.InferOutput<typeof BackupStepsSchema>;

/** Undefined if the item is not a set of steps. */
export async function exportSteps(id: string): Promise<{ steps: BackupSteps; content: Blob } | undefined> {
  const db = await database();
  if (!(await db.getKey('stepLists', id))) return undefined;
  // A picture is stored before its step, so in this order none is missed while the recording goes on.
  const list = await loadStepList(id);
  const pictures: BackupSteps['pictures'] = [];
  const blobs: Blob[] = [];
  for (const capture of await loadStepPictures(id)) {
    const [{ blob }, reading, screening] = await Promise.all([
      loadSource(capture),
      db.get('readings', capture.source.id),
      loadSecretScan(capture.id),
    ]);
    pictures.push({ capture: toRecord(capture), type: blob.type, bytes: blob.size, reading, screening });
    blobs.push(blob);
  }
  return { steps: { list, log: await loadLog(id), pictures }, content: new Blob(blobs) };
}

/** Writes all that lies beside a set in the caller's transaction. It throws before any write if something is damaged. */
export function importSteps(
  transaction: WriteTransaction,
  id: string,
  { list, log, pictures }: BackupSteps,
  content: Blob,
): Promise<unknown> {
  let end = 0;
  const unpacked = pictures.map(({ capture, bytes, type, ...rest }) => {
    end += bytes;
    return { ...rest, capture: readCapture(capture), blob: content.slice(end - bytes, end, type) };
  });
  const ids = new Set(unpacked.map(({ capture }) => capture.id));
  const isWhole =
    end === content.size &&
    [...ids].every((pictureId) => setIdOf(pictureId) === id) &&
    list.steps.every(({ pictureId }) => pictureId === undefined || ids.has(pictureId));
  if (!isWhole) throw new Error('The pictures of its steps are damaged.');

  return Promise.all([
    transaction.objectStore('stepLists').put(list, id),
    ...log.map((entry) => transaction.objectStore('stepLogs').put(entry, logKey(id, entry))),
    ...unpacked.flatMap(({ capture, blob, reading, screening }) => [
      transaction.objectStore('captures').put(toRecord(capture), capture.id),
      transaction.objectStore('images').put({ blob }, capture.source.id),
      reading && transaction.objectStore('readings').put(reading, capture.source.id),
      screening !== undefined && transaction.objectStore('screenings').put(screening, capture.id),
    ]),
  ]);
}
