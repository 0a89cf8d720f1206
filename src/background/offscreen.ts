let users = 0;

const inTurn = (step: () => Promise<void>): Promise<void> => navigator.locks.request('offscreen', step);

async function isOpen(): Promise<boolean> {
  return (await chrome.runtime.getContexts({ contextTypes: ['OFFSCREEN_DOCUMENT'] })).length > 0;
}

async function open(): Promise<void> {
  if (await isOpen()) return;
  await chrome.offscreen.createDocument({
    url: 'src/offscreen/index.html',
    reasons: ['DISPLAY_MEDIA', 'WORKERS'],
    justification: 'Captures the screen, window or tab that the user picks, and reads text from pictures.',
  });
}

async function closeIfIdle(): Promise<void> {
  if (users === 0 && (await isOpen())) await chrome.offscreen.closeDocument();
}

/** Keeps the one offscreen document open while `work` needs it. */
export async function withOffscreen<T>(work: () => Promise<T>): Promise<T> {
  users++;
  try {
    await inTurn(open);
    return await work();
  } finally {
    users--;
    await inTurn(closeIfIdle);
  }
}
