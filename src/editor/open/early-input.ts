import { effect } from '@preact/signals';
import { openProblem } from '../document/open.ts';
import { item } from '../document/stored.ts';
import { removeEarlyPicture } from './early-picture.ts';

/** What the user asked for while the picture was loading, in order. */
const waiting: (() => void)[] = [];

const isLoading = (): boolean =>
  !item.value && openProblem.value === undefined && new URLSearchParams(location.search).has('id');

/** Runs `action` at once, or as soon as the picture that is loading is there. */
export function whenPictureIsOpen(action: () => void): void {
  if (isLoading()) waiting.push(action);
  else action();
}

function holdClick(event: MouseEvent): void {
  const button = event.target instanceof Element && event.target.closest<HTMLElement>('.editor button');
  // Choosing a tool needs no picture.
  if (!button || !isLoading() || button.matches('[role=toolbar] [aria-pressed]')) return;
  event.preventDefault();
  event.stopPropagation();
  // A second click on a button that seems not to answer means no more than the first.
  if (button.ariaBusy) return;
  button.ariaBusy = 'true';
  waiting.push(() => {
    button.ariaBusy = null;
    button.click();
  });
}

/** Holds every click on the editor's buttons until the picture has loaded, so that no action has to check for that. */
export function holdEarlyClicks(): void {
  addEventListener('click', holdClick, { capture: true });
  effect(() => {
    if (!isLoading()) removeEarlyPicture();
    // Each runs in a task of its own, after the editor has rendered what came before it.
    if (item.value) for (const action of waiting.splice(0)) setTimeout(action);
    else if (openProblem.value !== undefined) waiting.length = 0;
  });
}
