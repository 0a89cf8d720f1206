import { computed, effect, signal, untracked } from '@preact/signals';
import type Konva from 'konva';
import { announceFailure } from '../../ui/state/announce.ts';
import { picture } from '../document/stored.ts';
import { frameHandles } from '../tools/frame-handles.ts';
import { frameTarget } from '../tools/frame-target.ts';

const hasPicture = computed(() => picture.value !== undefined);
const isNeeded = computed(() => frameTarget.value !== undefined);
const loaded = signal<typeof import('./transformer.ts') | undefined>(undefined);

async function load(): Promise<void> {
  try {
    loaded.value = await import('./transformer.ts');
  } catch (error) {
    frameHandles.value = 'failed';
    announceFailure(error);
  }
}

/** Loads the handles once the picture shows and the page is idle, or when they are needed. Returns an unmount. */
export const mountTransformerLater = (layer: Konva.Layer): (() => void) =>
  effect(() => {
    const module = loaded.value;
    if (module) return untracked(() => module.mountTransformer(layer));
    if (isNeeded.value) load();
    else if (hasPicture.value) requestIdleCallback(load);
    return undefined;
  });
