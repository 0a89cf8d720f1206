import { signal } from '@preact/signals';
import { messageOf } from '../../core/error-message.ts';

export interface Announcement {
  readonly text: string;
  /** `done` fades by itself. `busy`, `notice` and `failure` stay until replaced or dismissed. */
  readonly tone: 'done' | 'busy' | 'notice' | 'failure';
  readonly action?: { readonly label: string; run(): void };
}

const TOAST_DURATION_MS = 5000;

export const announcement = signal<Announcement | undefined>(undefined);

export function announce(
  text: string,
  tone: Announcement['tone'] = 'done',
  action?: Announcement['action'],
): void {
  const shown = { text, tone, action };
  announcement.value = shown;
  if (tone !== 'done') return;
  setTimeout(
    () => {
      if (announcement.value === shown) dismiss();
    },
    action ? 2 * TOAST_DURATION_MS : TOAST_DURATION_MS,
  );
}

export function announceFailure(error: unknown): void {
  announce(messageOf(error), 'failure');
}

export function dismiss(): void {
  announcement.value = undefined;
}
