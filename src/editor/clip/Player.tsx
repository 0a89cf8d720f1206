import { computed, effect, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { announceFailure } from '../../ui/state/announce.ts';
import { currentClip } from '../document/stored.ts';
import { chooseTool } from '../tools/active-tool.ts';

const isClip = computed(() => currentClip.value !== undefined);

const loadedParts = signal<typeof import('./parts.ts') | undefined>(undefined);

/** The player, the transcript and the captions. Their code is loaded only for a clip. */
export const clipParts = computed(() => (isClip.value ? loadedParts.value : undefined));

type PartName =
  | 'ClipBar'
  | 'TranscriptPanel'
  | 'CaptionOverlay'
  | 'CaptionItems'
  | 'BurnInSwitch'
  | 'ZoomAim'
  | 'ZoomOptions'
  | 'BubbleHandle';

/** Shows nothing unless a clip is open. */
export function ClipPart({ name }: { name: PartName }): VNode | null {
  const Part = clipParts.value?.[name];
  return Part ? <Part /> : null;
}

effect(() => {
  if (!isClip.value) return;
  chooseTool('select');
  import('./parts.ts').then((parts) => {
    loadedParts.value = parts;
  }, announceFailure);
});

export async function playOrPause(): Promise<void> {
  if (isClip.value) (await import('./playback.ts')).togglePlay();
}
