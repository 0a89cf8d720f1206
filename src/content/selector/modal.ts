import type { Point, Size } from '../../core/geometry/geometry.ts';
import { createSurface, element, styleSheetFor } from '../surface.ts';
import { interceptInput } from './intercept-input.ts';
import css from './overlay.css?inline';

const SHELL_CSS = `
  dialog { position: fixed; inset: auto; max-width: none; max-height: none; margin: 0; padding: 0; border: 0;
    outline: 0; overflow: hidden; background: none; transform-origin: 0 0 }
  dialog::backdrop { background: none }
  iframe { display: block; width: 100%; height: 100%; border: 0 }`;

export interface Modal {
  /** Where to put our UI. */
  readonly body: HTMLElement;
  /** Frame pixels for each CSS pixel inside the modal. */
  readonly scale: number;
  /** Listens to input that the page will not get. */
  on<Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => void): void;
  /** Takes input that came before the modal was open. */
  receive(event: Event): void;
  toFrame(event: MouseEvent): Point;
}

/** Frame pixels for each CSS pixel. Only device emulation makes that differ from the pixel ratio. */
export function scaleOfFrame(frame: Size): number {
  const isNative = Math.abs(frame.width - innerWidth * devicePixelRatio) <= devicePixelRatio + 1;
  return isNative ? devicePixelRatio : frame.width / innerWidth;
}

/** Opening a modal closes the page's popovers. Returns a function that undoes that, and any scrolling. */
function rememberPage(): () => void {
  const popovers = document.querySelectorAll<HTMLElement>(':popover-open');
  const [left, top, focused] = [scrollX, scrollY, document.activeElement];
  return () => {
    // A dialog hands the focus back by itself, but not always to another origin's frame.
    if (focused instanceof HTMLIFrameElement && document.activeElement !== focused)
      focused.focus({ preventScroll: true });
    for (const popover of popovers) if (popover.isConnected && popover.popover) popover.togglePopover(true);
    if (scrollX !== left || scrollY !== top) scrollTo({ left, top, behavior: 'instant' });
  };
}

/** A modal that is in the page but still closed, so that it paints nothing and takes no input. */
export interface ModalShell {
  readonly dialog: HTMLDialogElement;
  /** The window of the dialog's frame, unless the page denies us that. */
  readonly inner?: typeof window;
  /** Aborting this closes the modal and takes it out of the page. */
  readonly closer: AbortController;
}

export function createModalShell(): ModalShell {
  const closer = new AbortController();
  const iframe = element('iframe', { title: 'Select a region' });
  const dialog = element('dialog', { 'aria-label': 'Screenshot Capture Pro' }, iframe);
  // Closing before removal is what hands the focus back.
  closer.signal.addEventListener('abort', () => dialog.close());
  createSurface(SHELL_CSS + css, closer.signal).append(dialog);
  dialog.addEventListener('close', () => closer.abort());

  // Events in a frame never pass the page's listeners, which would otherwise run before ours.
  // A sandboxed page denies us that frame, so there we listen on the page's window.
  const inner = iframe.contentDocument?.defaultView ?? undefined;
  if (inner) inner.document.adoptedStyleSheets = [styleSheetFor(inner, css)];
  else iframe.remove();
  return { dialog, inner, closer };
}

/** Covers the window, above the page's own dialogs and fullscreen elements, and takes all input. */
export function openModal({ dialog, inner, closer: { signal } }: ModalShell, frame: Size): Modal {
  const scale = scaleOfFrame(frame);
  const { offsetLeft = 0, offsetTop = 0, scale: pinch = 1 } = visualViewport ?? {};
  dialog.style.cssText = `left: ${offsetLeft}px; top: ${offsetTop}px; scale: ${1 / pinch};
    width: ${frame.width / scale}px; height: ${frame.height / scale}px`;

  signal.addEventListener('abort', rememberPage());
  dialog.showModal();
  inner?.focus();

  const listeners = new Map<string, (event: never) => void>();
  const receive = (event: Event): void => listeners.get(event.type)?.(event as never);
  for (const view of inner ? [inner, window] : [window]) interceptInput(view, receive, signal);

  return {
    body: inner?.document.body ?? dialog,
    scale,
    receive,
    on: (type, listener) => listeners.set(type, listener),
    toFrame: ({ clientX, clientY, view }) =>
      view === inner
        ? { x: clientX * scale, y: clientY * scale }
        : { x: (clientX - offsetLeft) * pinch * scale, y: (clientY - offsetTop) * pinch * scale },
  };
}
