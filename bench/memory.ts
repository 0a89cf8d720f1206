import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** The proportional set size of all the browser's processes. */
async function megabytesOf(app) {
  const { processInfo } = await app.cdp.send('SystemInfo.getProcessInfo');
  const kilobytesOf = ({ id }) => {
    try {
      return Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, 'utf8'))[1]);
    } catch {
      // The process has ended meanwhile.
      return 0;
    }
  };
  return processInfo.map(kilobytesOf).reduce((sum, size) => sum + size) / 1024;
}

export async function peakDuring(app, work, everyMs) {
  let [peak, isDone] = [0, false];
  const done = work.finally(() => {
    isDone = true;
  });
  while (!isDone) {
    peak = Math.max(peak, await megabytesOf(app));
    await Promise.race([sleep(everyMs), done]);
  }
  return peak;
}
