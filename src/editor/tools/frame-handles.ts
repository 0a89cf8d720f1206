import { signal } from '@preact/signals';
import type { Gesture, PointerInput } from './tool.ts';

interface FrameHandles {
  anchorGesture(pressed: PointerInput): Gesture | undefined;
  anchorCursor(input: PointerInput): string | undefined;
}

/** The handles around the selection or the crop. Showing a picture needs none, so they load afterwards. */
export const frameHandles = signal<FrameHandles | 'loading' | 'failed'>('loading');

export const loadedFrameHandles = (): FrameHandles | undefined =>
  typeof frameHandles.value === 'string' ? undefined : frameHandles.value;
