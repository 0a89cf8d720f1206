import { sleep } from '../../core/async/sleep.ts';
import { isRecorderRunning } from '../../services/media/recording/locks.ts';
import { isTranscribing } from '../../services/speech/transcription-lock.ts';

/** Less than the 30 seconds after which Chrome stops an idle worker. */
const WARM_MS = 20_000;

/** Chrome allows one offscreen document, so opening and closing it must not overlap. */
const LOCK = 'offscreen';

let users = 0;

async function isOpen(): Promise<boolean> {
  return (await chrome.runtime.getContexts({ contextTypes: ['OFFSCREEN_DOCUMENT'] })).length > 0;
}

async function open(): Promise<void> {
  if (await isOpen()) return;
  await chrome.offscreen.createDocument({
    url: 'src/offscreen/index.html',
    reasons: ['DISPLAY_MEDIA', 'USER_MEDIA', 'WORKERS'],
    justification:
      'Captures or records what the user picks, with the microphone, and reads text from pictures and speech from clips.',
  });
}

/** A recording or a transcription outlives this worker and its count of users, so their locks are checked too. */
export function closeOffscreenIfIdle(): Promise<void> {
  return navigator.locks.request(LOCK, async () => {
    if (users === 0 && !(await isRecorderRunning()) && !(await isTranscribing()) && (await isOpen()))
      await chrome.offscreen.closeDocument();
  });
}

/** Keeps the one offscreen document open while `work` needs it. */
export async function withOffscreen<T>(work: () => Promise<T>): Promise<T> {
  users++;
  try {
    await navigator.locks.request(LOCK, open);
    return await work();
  } finally {
    users--;
    await closeOffscreenIfIdle();
  }
}

/** Opens the document ahead of likely work. If that fails, the work will try again and say why. */
export function warmOffscreen(): void {
  withOffscreen(() => sleep(WARM_MS)).catch(() => undefined);
}
