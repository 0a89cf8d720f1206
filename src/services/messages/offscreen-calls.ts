import { caller } from './channel.ts';

/** What the service worker may ask of the offscreen document. */
export interface OffscreenCalls {
  /** Shows Chrome's picker, and stores one frame of the choice. Gives the capture's id, or null on Cancel. */
  captureScreen(): string | null;
}

export const callOffscreen = caller<OffscreenCalls>('offscreen');
