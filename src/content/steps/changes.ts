import { sleep } from '../../core/async/sleep.ts';
import { listenToPage } from './page-events.ts';

const POLL_MS = 40;
const QUIET_MS = 80;
/** A page that never rests is shot this often, but only while the user is at it. */
const MAX_WAIT_MS = 300;
const USER_PRESENT_MS = 3000;

/** Changes inside frames and shadow roots are not observed, so the user's own events stand in for them. */
const USER_EVENTS = ['pointermove', 'pointerup', 'keyup', 'input', 'wheel', 'focusin'];
const PAGE_EVENTS = ['scroll', 'resize', 'load', 'transitionend', 'animationend', 'visibilitychange'];

/**
 * A step needs the page as it was before, when it is too late to shoot. So `shoot` is called whenever the page may
 * look different and has come to rest. The function returned notes a change that this cannot see.
 */
export function watchChanges(
  { canShoot, shoot }: { canShoot(): boolean; shoot(): Promise<unknown> },
  signal: AbortSignal,
): () => void {
  let changedAt = 0;
  let userSeenAt = -Infinity;
  let isChanged = false;
  let isRunning = false;

  async function untilAtRest(): Promise<void> {
    const since = performance.now();
    while (!signal.aborted) {
      const now = performance.now();
      const isOverdue = now - since > MAX_WAIT_MS && now - userSeenAt < USER_PRESENT_MS;
      if ((now - changedAt >= QUIET_MS || isOverdue) && !document.hidden && canShoot()) return;
      await sleep(POLL_MS);
    }
  }

  async function shootWhileChanged(): Promise<void> {
    isRunning = true;
    while (isChanged) {
      await untilAtRest();
      if (signal.aborted) return;
      isChanged = false;
      // The worker answers when Chrome allows the next shot.
      await shoot();
    }
    isRunning = false;
  }

  function noteChange(): void {
    [isChanged, changedAt] = [true, performance.now()];
    if (!isRunning) shootWhileChanged();
  }

  function noteUser(): void {
    userSeenAt = performance.now();
    noteChange();
  }

  const options = { capture: true, passive: true, signal };
  listenToPage(Object.fromEntries(USER_EVENTS.map((type) => [type, noteUser])), signal);
  for (const type of PAGE_EVENTS) addEventListener(type, noteChange, options);
  // The load of a picture or a frame does not reach the window.
  document.addEventListener('load', noteChange, options);
  const observer = new MutationObserver(noteChange);
  observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  signal.addEventListener('abort', () => observer.disconnect());
  noteChange();
  return noteChange;
}
