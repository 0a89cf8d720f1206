import { type Capture, newCapture, type Origin } from '../../core/capture/capture.ts';
import { entryKey, entryOfCapture } from '../../core/library/entry.ts';
import {
  type LogEntry,
  MOST_LOG_ENTRIES,
  MOST_STEPS,
  type Step,
  type StepList,
} from '../../core/steps/steps.ts';
import { publish } from './changes.ts';
import { allLogEntriesOf, database, logKey } from './database.ts';
import { RENDERS } from './renders.ts';
import { reviseSet, type WriteTransaction } from './revisions.ts';

/** The size of a set's cover, which is painted from its first picture whenever it is needed. */
const COVER = { width: 1280, height: 800, scale: 1 };

const OVERFLOWS = {
  console: `Only the last ${MOST_LOG_ENTRIES.toLocaleString('en')} console entries were kept.`,
  requests: `Only the last ${MOST_LOG_ENTRIES.toLocaleString('en')} requests were kept.`,
};

export async function createStepSet(
  id: string,
  origin: Origin,
  environment: StepList['environment'],
): Promise<Capture> {
  const capture: Capture = { ...newCapture(id, { id, ...COVER }, origin), hasSteps: true };
  const list = { title: '', expected: '', actual: '', environment, steps: [], omissions: [] };
  const transaction = (await database()).transaction(['captures', 'entries', 'stepLists'], 'readwrite');
  await Promise.all([
    transaction.objectStore('captures').add(capture, id),
    transaction.objectStore('entries').add(entryOfCapture(capture), entryKey(capture)),
    transaction.objectStore('stepLists').add(list, id),
    transaction.done,
  ]);
  publish({ topic: 'entry', id });
  return capture;
}

function stillThere(list: StepList | undefined): StepList {
  if (!list) throw new Error('These steps have been deleted.');
  return list;
}

export const loadStepList = async (setId: string): Promise<StepList> =>
  stillThere(await (await database()).get('stepLists', setId));

/** The console and the requests together, in order of time. */
export const loadLog = async (setId: string): Promise<LogEntry[]> =>
  (await (await database()).getAll('stepLogs', allLogEntriesOf(setId))).sort((a, b) => a.at - b.at);

/** Makes a change and the set's next revision in one transaction. */
async function changeSet(
  setId: string,
  change: (list: StepList, transaction: WriteTransaction) => StepList | Promise<StepList>,
): Promise<StepList> {
  const transaction = (await database()).transaction(
    ['captures', 'entries', 'stepLists', 'stepLogs', ...RENDERS],
    'readwrite',
  );
  const lists = transaction.objectStore('stepLists');
  async function write(): Promise<StepList> {
    const stored = stillThere(await lists.get(setId));
    const changed = await change(stored, transaction);
    await Promise.all([changed !== stored && lists.put(changed, setId), reviseSet(transaction, setId)]);
    return changed;
  }
  const [list] = await Promise.all([write(), transaction.done]);
  publish({ topic: 'capture', id: setId });
  return list;
}

/** Changes the stored list rather than overwriting it, so the work of the recorder or of another tab survives. */
export const changeStepList = (setId: string, change: (list: StepList) => StepList): Promise<StepList> =>
  changeSet(setId, change);

const withOmission = (list: StepList, sentence: string): StepList =>
  list.omissions.includes(sentence) ? list : { ...list, omissions: [...list.omissions, sentence] };

export const addOmission = (setId: string, sentence: string): Promise<StepList> =>
  changeSet(setId, (list) => withOmission(list, sentence));

/** Replaces the step with this id, or else appends it. Past the limit it notes an omission instead. */
export const saveStep = (setId: string, step: Step): Promise<StepList> =>
  changeSet(setId, (list) => {
    const index = list.steps.findIndex(({ id }) => id === step.id);
    if (index >= 0) return { ...list, steps: list.steps.with(index, step) };
    if (list.steps.length < MOST_STEPS) return { ...list, steps: [...list.steps, step] };
    return withOmission(list, `Only the first ${MOST_STEPS} steps were kept.`);
  });

/** Adds entries, or puts dropped ones back. Past the limit the oldest go, and the list says so. */
export const appendLog = (setId: string, entries: readonly LogEntry[]): Promise<StepList> =>
  changeSet(setId, async (list, transaction) => {
    const log = transaction.objectStore('stepLogs');
    await Promise.all(entries.map((entry) => log.put(entry, logKey(setId, entry))));
    let noted = list;
    for (const part of ['console', 'requests'] as const) {
      const range = allLogEntriesOf(setId, part);
      const excess = (await log.count(range)) - MOST_LOG_ENTRIES;
      if (excess <= 0) continue;
      await log.delete(IDBKeyRange.bound(range.lower, (await log.getAllKeys(range, excess)).at(-1)));
      noted = withOmission(noted, OVERFLOWS[part]);
    }
    return noted;
  });

/** Deletes entries, and returns them as they were stored, which `appendLog` takes for an undo. */
export async function dropLogEntries(setId: string, ids: readonly string[]): Promise<LogEntry[]> {
  const unwanted = new Set(ids);
  const dropped = (await loadLog(setId)).filter(({ id }) => unwanted.has(id));
  await changeSet(setId, async (list, transaction) => {
    await Promise.all(
      dropped.map((entry) => transaction.objectStore('stepLogs').delete(logKey(setId, entry))),
    );
    return list;
  });
  return dropped;
}
