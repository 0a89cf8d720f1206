import { documentIn, elementsWithFrames } from './page-tree.ts';

type Handlers = {
  [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type], element: Element) => void;
};

/** Our bar lies in a closed shadow root beside the body. */
const isOurs = (element: Element): boolean =>
  element.parentNode === document.documentElement &&
  element instanceof HTMLDivElement &&
  !element.shadowRoot &&
  chrome.dom.openOrClosedShadowRoot(element) !== null;

/** Hears the user's own events before the page does, in this window and in same-origin frames as they appear. */
export function listenToPage(handlers: Handlers, signal: AbortSignal): void {
  const options = { capture: true, passive: true, signal };

  function dispatch(event: Event): void {
    const element = event.composedPath()[0] as Element | undefined;
    if (!event.isTrusted || element?.nodeType !== Node.ELEMENT_NODE || isOurs(element)) return;
    handlers[event.type as keyof Handlers]?.(event as never, element);
  }

  // Adding a listener twice does nothing, and `document.open()` drops them all, so frames are not remembered.
  function attach(page: Document | null): void {
    const view = page?.defaultView;
    if (!view) return;
    for (const type of Object.keys(handlers)) view.addEventListener(type, dispatch, options);
    for (const type of ['load', 'pointerover']) page.addEventListener(type, attachToFrameAt, options);
    view.addEventListener('blur', attachIfFocusLeft, options);
  }
  function attachToFrameAt(event: Event): void {
    const [element] = event.composedPath() as Element[];
    const inner = element?.nodeType === Node.ELEMENT_NODE && documentIn(element);
    if (inner) attachAll(inner);
  }
  function attachIfFocusLeft({ target, currentTarget }: Event): void {
    if (target === currentTarget) attachAll(document);
  }
  function attachAll(page: Document): void {
    attach(page);
    for (const element of elementsWithFrames(page)) attach(documentIn(element));
  }

  attachAll(document);
}
