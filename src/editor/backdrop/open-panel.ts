import { computed, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { picture } from '../document/stored.ts';

export const backgroundPanel = signal<VNode | undefined>(undefined);

export const canHaveBackground = computed<boolean>(() => Boolean(picture.value));

function close(): void {
  backgroundPanel.value = undefined;
  document.querySelector<HTMLElement>('.scroller')?.focus();
}

export async function openBackgroundPanel(): Promise<void> {
  backgroundPanel.value = await (await import('./BackgroundPanel.tsx')).startBackground(close);
}
