// A capture that the store refuses, as on a full disk, is held in memory until its editor has fetched it.

import type { PictureCapture } from '../../core/capture/capture.ts';
import { messageOf } from '../../core/error-message.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { addCapture } from './captures.ts';
import { publish } from './changes.ts';

export interface NewCapture {
  readonly capture: PictureCapture;
  readonly blob: Blob;
  readonly pageText?: PageText;
}

export interface UnstoredCapture extends NewCapture {
  readonly problem: string;
}

/** The name of both the channel and the lock, which tells an editor that someone will answer there. */
const nameOf = (id: string): string => `unstored-${id}`;

/** Resolves once the capture can be fetched. */
function holdUnstored(made: NewCapture, cause: unknown): Promise<void> {
  const name = nameOf(made.capture.id);
  return new Promise((isHeld) =>
    navigator.locks.request(name, async () => {
      const channel = new BroadcastChannel(name);
      const asked = new Promise((resolve) => channel.addEventListener('message', resolve));
      publish({ topic: 'capture', id: made.capture.id });
      isHeld();
      await asked;
      channel.postMessage({ ...made, problem: messageOf(cause) } satisfies UnstoredCapture);
      channel.close();
    }),
  );
}

/** Returns false if the capture is only held. */
export const storeOrHold = (made: NewCapture): Promise<boolean> =>
  addCapture(made.capture, { blob: made.blob }, made.pageText).then(
    () => true,
    (cause: unknown) => holdUnstored(made, cause).then(() => false),
  );

/** Resolves once an editor has the capture, or at once if it is not held. */
export const untilFetched = (id: string): Promise<void> =>
  navigator.locks.request(nameOf(id), { mode: 'shared' }, () => undefined);

export async function fetchUnstored(id: string): Promise<UnstoredCapture | undefined> {
  const { held = [] } = await navigator.locks.query();
  if (!held.some(({ name }) => name === nameOf(id))) return undefined;
  const channel = new BroadcastChannel(nameOf(id));
  const answer = new Promise<MessageEvent<UnstoredCapture>>((resolve) =>
    channel.addEventListener('message', resolve),
  );
  channel.postMessage('fetch');
  return (await answer.finally(() => channel.close())).data;
}
