import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as v from 'valibot';
import {
  hasExpired,
  type SentCapture,
  SentCaptureSchema,
  SentIdSchema,
} from '../../core/agent/sent-capture.ts';
import { capturesFolder, removeExpired } from '../sent-captures.ts';

/** The folder is polled, because `fs.watch` goes silent when it is removed and made again, and on shared drives. */
const POLL_MS = 200;

export type CaptureSummary = Pick<SentCapture, 'id' | 'kind' | 'sentAt' | 'title' | 'note'>;

export interface Listing {
  /** Newest first. */
  readonly captures: readonly CaptureSummary[];
  /** How many files are damaged, or in a later version's format. */
  readonly unreadable: number;
}

interface ListedFile {
  /** Changes whenever the file is replaced. */
  readonly stamp: string;
  readonly summary?: CaptureSummary;
}

/** A record holds megabytes of images, so a listing reads only the files that have changed. */
let listed = new Map<string, ListedFile>();

/** Always reads the file, so that a copy that was replaced or withdrawn is never served. */
export async function readCapture(id: string): Promise<SentCapture | undefined> {
  if (!v.is(SentIdSchema, id)) return undefined;
  const file = join(await capturesFolder(), `${id}.json`);
  try {
    const capture = v.parse(SentCaptureSchema, JSON.parse(await readFile(file, 'utf8')));
    return hasExpired(capture) ? undefined : capture;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new Error('That capture cannot be read. Ask the user to update the command, or to send it again.');
  }
}

async function listFile(folder: string, name: string): Promise<ListedFile | undefined> {
  const stats = await stat(join(folder, name)).catch(() => undefined);
  if (!stats) return undefined;
  const stamp = `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
  const known = listed.get(name);
  if (known?.stamp === stamp) return known;
  try {
    const capture = await readCapture(name.slice(0, -'.json'.length));
    if (!capture) return undefined;
    const { id, kind, sentAt, title, note } = capture;
    return { stamp, summary: { id, kind, sentAt, title, note } };
  } catch {
    return { stamp };
  }
}

export async function listCaptures(): Promise<Listing> {
  await removeExpired();
  const folder = await capturesFolder();
  const files = new Map<string, ListedFile>();
  for (const name of await readdir(folder)) {
    const file = name.endsWith('.json') && (await listFile(folder, name));
    if (file) files.set(name, file);
  }
  listed = files;
  const captures = [...files.values()].flatMap(({ summary }) => summary ?? []);
  return { captures: captures.sort((a, b) => b.sentAt - a.sentAt), unreadable: files.size - captures.length };
}

interface Wait {
  readonly milliseconds: number;
  /** A capture sent after this time counts even if it is already there. */
  readonly since: number;
  readonly signal: AbortSignal;
}

/** The next capture that the user sends, or undefined if none comes in time. A copy replaced after an edit is not new. */
export async function nextCapture({ milliseconds, since, signal }: Wait): Promise<SentCapture | undefined> {
  const deadline = performance.now() + milliseconds;
  let { captures } = await listCaptures();
  // A long clip arrives well after Send was pressed, so its time alone would not show that it is new.
  const before = new Map(captures.map(({ id, sentAt }) => [id, sentAt]));
  const now = Date.now();
  const isNew = ({ id, sentAt }: CaptureSummary): boolean =>
    before.get(id) !== sentAt || (sentAt > since && sentAt <= now);
  for (;;) {
    const next = captures.findLast(isNew);
    const capture = next && (await readCapture(next.id));
    if (capture || performance.now() >= deadline) return capture;
    await sleep(POLL_MS, undefined, { signal });
    ({ captures } = await listCaptures());
  }
}
