import { type Signal, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { announceFailure } from '../../ui/state/announce.ts';
import { toImage } from '../canvas/camera.ts';

/** The menu or the dialog of Hide All Like This, which load on first use. */
export const likeThisView: Signal<VNode | undefined> = signal(undefined);

/** Hides every copy of the words under the selected mark, or asks for a word if there are none. */
export const hideAllLikeThis = (): Promise<void> =>
  import('./HideAllLikeThis.tsx')
    .then(async ({ hideLikeSelection }) => {
      likeThisView.value = await hideLikeSelection();
    })
    .catch(announceFailure);

/** Answers a right click on the picture with a menu for the word there. */
export function offerToHideWord(event: MouseEvent, view: HTMLElement): void {
  // A long press belongs to the gesture that it began.
  if (event.button !== 2) return;
  event.preventDefault();
  const { left, top } = view.getBoundingClientRect();
  const point = toImage({ left: event.clientX - left, top: event.clientY - top });
  // Some systems send this event on the press, and the release would then dismiss the menu.
  const released = event.buttons
    ? new Promise((resolve) => addEventListener('pointerup', resolve, { once: true }))
    : undefined;
  Promise.all([import('./HideAllLikeThis.tsx'), released])
    .then(([{ wordMenu }]) => {
      likeThisView.value = wordMenu(point, event);
    })
    .catch(announceFailure);
}
