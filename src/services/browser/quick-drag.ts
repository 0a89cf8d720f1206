// A quick drag ends before the editor could have started, so the editor waits to see whether it is one. The worker
// keeps the time, with a lock, because a hidden tab's timers fire only once a second.

import { sleep } from '../../core/async/sleep.ts';

const QUICK_DRAG_MS = 280;

const lockName = (captureId: string): string => `quick-drag-${captureId}`;

export const timeDrag = (captureId: string): Promise<void> =>
  navigator.locks.request(lockName(captureId), () => sleep(QUICK_DRAG_MS));

export const untilDragIsSlow = (captureId: string): Promise<void> =>
  navigator.locks.request(lockName(captureId), () => undefined);
