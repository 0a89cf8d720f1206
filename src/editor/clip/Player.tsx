import { computed, effect, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { announceFailure } from '../../ui/state/announce.ts';
import { picture } from '../document/stored.ts';
import { chooseTool } from '../tools/active-tool.ts';

const isClip = computed(() => picture.value?.capture.clip !== undefined);

/** The bar under a clip. Its code is loaded only for one. */
export const player = signal<VNode | undefined>(undefined);

effect(() => {
  if (!isClip.value) return;
  chooseTool('select');
  import('./ClipBar.tsx').then(({ ClipBar }) => {
    player.value = <ClipBar />;
  }, announceFailure);
});

export async function playOrPause(): Promise<void> {
  if (isClip.value) (await import('./playback.ts')).togglePlay();
}
