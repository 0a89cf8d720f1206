import { percent } from '../core/format.ts';
import { announce, announceFailure, dismiss } from './announce.ts';

/** Shows progress and Cancel while `work` runs, and any failure afterwards. */
export async function withProgress(
  doing: string,
  work: (progress: { signal: AbortSignal; onProgress(share: number): void }) => Promise<void>,
): Promise<void> {
  const stopper = new AbortController();
  const { signal } = stopper;
  const cancel = { label: 'Cancel', run: () => stopper.abort() };
  announce(doing, 'busy', cancel);
  try {
    await work({
      signal,
      onProgress: (share) => signal.aborted || announce(`${doing} ${percent(share)}`, 'busy', cancel),
    });
    dismiss();
  } catch (error) {
    if (signal.aborted) announce('Cancelled.');
    else announceFailure(error);
  }
}
