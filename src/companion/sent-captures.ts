// The folder of what the user sent: one JSON file for each capture. The native host writes it, and `mcp` reads it.

import { readdir, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { hasExpired, type SentCapture } from '../core/agent/sent-capture.ts';
import { privateFolder, stateFolder, writeAtomically } from './state-folder.ts';

const FOLDER = 'captures';
/** A draft of this age was left by a host that was killed. */
const ABANDONED_MS = 60_000;

export const capturesFolder = (): Promise<string> => privateFolder(FOLDER);

const fileOf = async (id: string) => join(await capturesFolder(), `${id}.json`);

export async function storeCapture(capture: SentCapture): Promise<void> {
  const file = await fileOf(capture.id);
  await writeAtomically(file, JSON.stringify(capture));
  // The file bears the time of sending, so that it can expire without being read.
  const sentAt = new Date(capture.sentAt);
  await utimes(file, sentAt, sentAt);
}

export async function withdrawCapture(id: string): Promise<void> {
  await rm(await fileOf(id), { force: true });
}

export async function withdrawAll(): Promise<void> {
  await rm(join(stateFolder(), FOLDER), { recursive: true, force: true });
}

export async function removeExpired(now = Date.now()): Promise<void> {
  const folder = await capturesFolder();
  for (const name of await readdir(folder)) {
    const file = join(folder, name);
    // Another process may remove a file between the listing and this look at it.
    const stats = await stat(file).catch(() => undefined);
    if (!stats?.isFile()) continue;
    const isAbandoned = name.endsWith('.tmp') && now - stats.mtimeMs > ABANDONED_MS;
    if (isAbandoned || hasExpired({ sentAt: stats.mtimeMs }, now)) await rm(file, { force: true });
  }
}
