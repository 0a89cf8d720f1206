import { styleSheetFor } from '../surface.ts';

export const ROLE_ATTRIBUTE = 'data-full-page-capture';

/** GSAP's ScrollTrigger and ScrollMagic wrap a section in one of these, and hold it still for the length of its padding. */
export const PIN_SPACER = '.pin-spacer, .scrollmagic-pin-spacer';

export type Role = 'scroller' | 'unstuck' | 'collapsed' | 'shown' | 'hidden';

// An important rule in a layer outranks the page's own important rules, whatever their selectors.
const CSS = `@layer {
  :root, [${ROLE_ATTRIBUTE}=scroller] { scrollbar-width: none !important; scroll-snap-type: none !important;
    scroll-behavior: auto !important; overflow-anchor: none !important; border-radius: 0 !important }
  [${ROLE_ATTRIBUTE}=unstuck] { position: relative !important; inset: auto !important; transition: none !important }
  :is(${PIN_SPACER}) > * { position: relative !important; inset: auto !important; transform: none !important }
  [${ROLE_ATTRIBUTE}=collapsed] { padding-block: 0 !important; height: auto !important; min-height: 0 !important }
  [${ROLE_ATTRIBUTE}=shown] { transition: none !important }
  [${ROLE_ATTRIBUTE}=hidden], [${ROLE_ATTRIBUTE}=hidden]::backdrop { opacity: 0 !important; transition: none !important }
}`;

/** With no role, the element is as the page made it. */
export type Restyle = (element: Element, role?: Role) => void;

/** Restyles elements until `signal` aborts. Their own `style` is never touched, so the page may go on setting it. */
export function startRestyling(signal: AbortSignal): Restyle {
  const sheets = new Map<Document | ShadowRoot, CSSStyleSheet>();
  const marked = new Set<Element>();

  function adoptIn(node: Node): void {
    if (!('adoptedStyleSheets' in node)) return;
    const root = node as Document | ShadowRoot;
    // A sheet serves only the document that it was made for, and the root may be in a frame.
    const view = (root.ownerDocument ?? (root as Document)).defaultView ?? window;
    const sheet = sheets.get(root) ?? styleSheetFor(view, CSS);
    if (!root.adoptedStyleSheets.includes(sheet))
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    sheets.set(root, sheet);
  }

  adoptIn(document);
  signal.addEventListener('abort', () => {
    for (const element of marked) element.removeAttribute(ROLE_ATTRIBUTE);
    for (const [root, sheet] of sheets)
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((own) => own !== sheet);
  });

  return (element, role) => {
    if (signal.aborted || element.getAttribute(ROLE_ATTRIBUTE) === (role ?? null)) return;
    if (!role) return element.removeAttribute(ROLE_ATTRIBUTE);
    adoptIn(element.getRootNode());
    marked.add(element);
    element.setAttribute(ROLE_ATTRIBUTE, role);
  };
}
