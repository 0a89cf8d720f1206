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
  announce(label, 'busy', cancel);
  try {
    await work({
      signal,
      onProgress: (fraction) => signal.aborted || announce(`${label} ${percent(fraction)}`, 'busy', cancel),
    });
    dismiss();
  } catch (error) {
    if (signal.aborted) announce('Cancelled.');
    else announceFailure(error);
  }
}
