import { percent } from '../../core/format.ts';
import { announce, announceFailure, dismiss } from './announce.ts';

/** Shows progress and Cancel while `work` runs, and any failure afterwards. */
export async function withProgress(
  label: string,
  work: (progress: { signal: AbortSignal; onProgress(fraction: number): void }) => Promise<void>,
): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  const cancel = { label: 'Cancel', run: () => controller.abort() };
  let [shown, isOver] = ['', false];
  // Work on a clip reports every frame, and painting each report would take time from that work.
  function onProgress(fraction: number): void {
    if (isOver || signal.aborted || percent(fraction) === shown) return;
    shown = percent(fraction);
    announce(`${label} ${shown}`, 'busy', cancel);
  }
  announce(label, 'busy', cancel);
  try {
    await work({ signal, onProgress });
    dismiss();
  } catch (error) {
    if (signal.aborted) announce('Cancelled.');
    else announceFailure(error);
  } finally {
    isOver = true;
  }
}
