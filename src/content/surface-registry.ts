// Every surface that we put on a page is listed here, so that the one function that shoots can hide them all.

import { type BandedSurface, type HideRequest, SURFACES_PORT } from '../services/messages/surfaces.ts';

/** Opacity keeps the focus and the pointer's target where they are, so a click during a shot still reaches our bar. */
const HIDDEN_CSS = '* { opacity: 0 !important; transition: none !important }';

/** Resolves once what was last changed is on screen. */
export const nextPaint = (): Promise<void> =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => resolve())));

type Register = (root: ShadowRoot, removed: AbortSignal, name?: BandedSurface) => void;

function startRegistry(): Register {
  const surfaces = new Set<{ readonly sheet: CSSStyleSheet; readonly name?: BandedSurface }>();
  const requests = new Map<chrome.runtime.Port, HideRequest>();
  /** Resolves once whatever was last hidden or removed has left the screen. */
  let cleared: Promise<void> = Promise.resolve();

  function applyRequests(): void {
    for (const { sheet, name } of surfaces) {
      const mustHide = [...requests.values()].some(({ except }) => name === undefined || except !== name);
      if (mustHide === sheet.cssRules.length > 0) continue;
      sheet.replaceSync(mustHide ? HIDDEN_CSS : '');
      if (mustHide) cleared = nextPaint();
    }
  }

  chrome.runtime.onConnect.addListener((port) => {
    if (port.name !== SURFACES_PORT) return;
    port.onMessage.addListener(async (request: HideRequest) => {
      requests.set(port, request);
      applyRequests();
      // A page that is out of sight never paints, and Chrome draws it afresh for a shot.
      if (!document.hidden) await cleared;
      if (requests.has(port)) port.postMessage('hidden');
    });
    port.onDisconnect.addListener(() => {
      requests.delete(port);
      applyRequests();
    });
  });

  return (root, removed, name) => {
    const surface = { sheet: new CSSStyleSheet(), name };
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, surface.sheet];
    surfaces.add(surface);
    applyRequests();
    removed.addEventListener('abort', () => {
      surfaces.delete(surface);
      cleared = nextPaint();
    });
  };
}

/** Our scripts are separate bundles, which share only the globals of our isolated world. */
const shared = globalThis as { registerSurface?: Register };
shared.registerSurface ??= startRegistry();

export const registerSurface: Register = shared.registerSurface;
