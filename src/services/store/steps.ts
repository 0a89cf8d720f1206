import type { StepSet } from '../../core/capture/capture.ts';
import { newItem, type Origin } from '../../core/capture/capture.ts';
import { toRecord } from '../../core/capture/read-capture.ts';
import type { Gap } from '../../core/gaps/gap.ts';
import { entryKey, entryOfCapture } from '../../core/library/entry.ts';
import {
  type LogEntry,
  MAX_LOG_ENTRIES,
  MAX_STEPS,
  type Step,
  type StepList,
} from '../../core/steps/steps.ts';
import { publish } from './changes.ts';
import type { ReadTransaction, WriteTransaction } from './database.ts';
import { allLogEntriesOf, database, logKey } from './database.ts';
import { RENDERS } from './renders.ts';
import { reviseSet } from './revisions.ts';

export async function createStepSet(
  id: string,
  origin: Origin,
  environment: StepList['environment'],
): Promise<StepSet> {
  const set: StepSet = { ...newItem(id, origin), kind: 'steps' };
  const list = { title: '', expected: '', actual: '', environment, steps: [], omissions: [] };
  const transaction = (await database()).transaction(['captures', 'entries', 'stepLists'], 'readwrite');
  await Promise.all([
    transaction.objectStore('captures').add(toRecord(set), id),
    transaction.objectStore('entries').add(entryOfCapture(set), entryKey(set)),
    transaction.objectStore('stepLists').add(list, id),
    transaction.done,
  ]);
  publish({ topic: 'entry', id });
  return set;
}

function stillThere(list: StepList | undefined): StepList {
  if (!list) throw new Error('These steps have been deleted.');
  return list;
}

export const loadStepList = async (setId: string): Promise<StepList> =>
  stillThere(await (await database()).get('stepLists', setId));

/** The console and the requests together, in order of time. */
export const readLog = async (transaction: ReadTransaction, setId: string): Promise<LogEntry[]> =>
  (await transaction.objectStore('stepLogs').getAll(allLogEntriesOf(setId))).sort((a, b) => a.at - b.at);

export const loadLog = async (setId: string): Promise<LogEntry[]> =>
  readLog((await database()).transaction(['stepLogs']), setId);

/** Makes a change and the set's next revision in one transaction. The change adds any gaps that it leaves to `gaps`. */
async function changeSet(
  setId: string,
  change: (list: StepList, gaps: Gap[], transaction: WriteTransaction) => StepList | Promise<StepList>,
): Promise<StepList> {
  const transaction = (await database()).transaction(
    ['captures', 'entries', 'stepLists', 'stepLogs', ...RENDERS],
    'readwrite',
  );
  const lists = transaction.objectStore('stepLists');
  async function write(): Promise<StepList> {
    const stored = stillThere(await lists.get(setId));
    const gaps: Gap[] = [];
    const changed = await change(stored, gaps, transaction);
    await Promise.all([changed !== stored && lists.put(changed, setId), reviseSet(transaction, setId, gaps)]);
    return changed;
  }
  const [list] = await Promise.all([write(), transaction.done]);
  publish({ topic: 'capture', id: setId });
  return list;
}

/** Changes the stored list rather than overwriting it, so the work of the recorder or of another tab survives. */
export const changeStepList = (setId: string, change: (list: StepList) => StepList): Promise<StepList> =>
  changeSet(setId, change);

export const addGap = (setId: string, gap: Gap): Promise<StepList> =>
  changeSet(setId, (list, gaps) => {
    gaps.push(gap);
    return list;
  });

/** Replaces the step with this id, or else appends it. Past the limit it stores a gap instead. */
export const saveStep = (setId: string, step: Step): Promise<StepList> =>
  changeSet(setId, (list, gaps) => {
    const index = list.steps.findIndex(({ id }) => id === step.id);
    if (index >= 0) return { ...list, steps: list.steps.with(index, step) };
    if (list.steps.length < MAX_STEPS) return { ...list, steps: [...list.steps, step] };
    gaps.push({ kind: 'too-many-steps' });
    return list;
  });

/** Adds entries, or puts dropped ones back. Past the limit the oldest go, and the set gets a gap. */
export const appendLog = (setId: string, entries: readonly LogEntry[]): Promise<StepList> =>
  changeSet(setId, async (list, gaps, transaction) => {
    const log = transaction.objectStore('stepLogs');
    await Promise.all(entries.map((entry) => log.put(entry, logKey(setId, entry))));
    for (const part of ['console', 'requests'] as const) {
      const range = allLogEntriesOf(setId, part);
      const excess = (await log.count(range)) - MAX_LOG_ENTRIES;
      if (excess <= 0) continue;
      await log.delete(IDBKeyRange.bound(range.lower, (await log.getAllKeys(range, excess)).at(-1)));
      gaps.push({ kind: `${part}-overflow` });
    }
    return list;
  });

/** Deletes entries, and returns them as they were stored, which `appendLog` takes for an undo. */
export async function dropLogEntries(setId: string, ids: readonly string[]): Promise<LogEntry[]> {
  const unwanted = new Set(ids);
  const dropped = (await loadLog(setId)).filter(({ id }) => unwanted.has(id));
  await changeSet(setId, async (list, _gaps, transaction) => {
    await Promise.all(
      dropped.map((entry) => transaction.objectStore('stepLogs').delete(logKey(setId, entry))),
    );
    return list;
  });
  return dropped;
}
