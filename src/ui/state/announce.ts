import { signal } from '@preact/signals';
import { messageOf } from '../../core/error-message.ts';

export interface Announcement {
  readonly text: string;
  /** `done` fades by itself. `busy`, `notice` and `failure` stay until replaced or dismissed. */
  readonly tone: 'done' | 'busy' | 'notice' | 'failure';
  readonly action?: { readonly label: string; run(): void };
}

const MIN_MS = 5000;
const MAX_MS = 10_000;
const READING_MS_PER_CHARACTER = 60;

export const announcement = signal<Announcement | undefined>(undefined);

export function announce(
  text: string,
  tone: Announcement['tone'] = 'done',
  action?: Announcement['action'],
): void {
  const shown = { text, tone, action };
  announcement.value = shown;
  if (tone === 'done') fadeOnceRead(shown);
}

/** The time to read it starts when the tab is in sight, and starts again while the user is at its button. */
function fadeOnceRead(shown: Announcement): void {
  if (announcement.value !== shown) return;
  if (document.hidden) {
    document.addEventListener('visibilitychange', () => fadeOnceRead(shown), { once: true });
    return;
  }
  const readingMs = Math.max(MIN_MS, shown.text.length * READING_MS_PER_CHARACTER);
  setTimeout(
    () => {
      if (document.querySelector('.toast :is(:hover, :focus-visible)')) fadeOnceRead(shown);
      else if (announcement.value === shown) dismiss();
    },
    shown.action ? MAX_MS : Math.min(readingMs, MAX_MS),
  );
}

export function announceFailure(error: unknown): void {
  announce(messageOf(error), 'failure');
}

export function dismiss(): void {
  announcement.value = undefined;
}
