/** A node that changed. */
export interface Change {
  readonly node: Node;
  /** Set if the node was removed: where it was removed from. */
  readonly formerParent?: Node;
  /** Set if the node was removed before it could be measured, so that only its parent tells where it was. */
  readonly isUnmeasured?: boolean;
}

export interface ChangeLog {
  /** Also watches a shadow root or the document of a frame. */
  watch(root: Document | ShadowRoot): void;
  /** Call when every box on screen has been measured. */
  markMeasured(): void;
  /** Call when the screenshot is back too. From then on, only what keeps changing is logged. */
  markCaptured(): void;
  stop(): Change[];
}

interface LayoutShift extends PerformanceEntry {
  readonly sources: readonly { readonly node: Node | null }[];
}

/** Chrome names at most this many of the nodes that shifted. */
const MAX_SHIFT_SOURCES = 5;
const NEVER_DRAWN = /^(script|style|link|meta|template|noscript|#comment)$/i;
const OBSERVED: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeOldValue: true,
  attributeFilter: ['style', 'class', 'hidden', 'open', 'transform'],
};
/** The keys of a keyframe that neither move text nor hide it. */
const HARMLESS_KEYS =
  /^(offset|computedOffset|easing|composite|color|fill|(background|outline|stroke).*|.*(Color|Shadow|Radius))$/;

function animatedElements(root: Document | ShadowRoot): Element[] {
  return root.getAnimations().flatMap(({ playState, timeline, effect }) => {
    // An animation that follows scrolling counts as running even while the page is still.
    if (playState !== 'running' || typeof timeline?.currentTime !== 'number') return [];
    const keyframes = effect as KeyframeEffect | null;
    if (!keyframes?.target || keyframes.pseudoElement) return [];
    const keys = keyframes.getKeyframes().flatMap(Object.keys);
    return keys.every((key) => HARMLESS_KEYS.test(key)) ? [] : [keyframes.target];
  });
}

const withoutTransform = (style: string | null): string =>
  (style ?? '').replace(/(^|;)\s*(transform|translate):[^;]*/g, '');

/** A smooth-scrolling library goes on writing a transform, which moves nothing while a paused animation outranks it. */
function isHeldStill(element: Element, oldStyle: string | null): boolean {
  const holds = ({ playState, effect }: Animation): boolean =>
    playState === 'paused' &&
    (effect as KeyframeEffect).getKeyframes().every((frame) => 'transform' in frame && 'translate' in frame);
  return (
    withoutTransform(oldStyle) === withoutTransform(element.getAttribute('style')) &&
    element.getAnimations().some(holds)
  );
}

/** Our own overlays are children of the root element. */
const isOurs = (node: Node, parent: Node): boolean =>
  parent === parent.ownerDocument?.documentElement && node.nodeName.toLowerCase() === 'div';

/**
 * Logs mutations, scrolling, animations and layout shifts. Chrome remembers layout shifts, so those of the
 * last `lookBackMs` are logged too.
 */
export function logChanges(lookBackMs: number): ChangeLog {
  const since = performance.timeOrigin + performance.now() - lookBackMs;
  const stopped = new AbortController();
  const roots = new Set<Document | ShadowRoot>();
  const changed = new Set<Node>();
  const removals: Change[] = [];
  const changedOnce = new Set<Node>();
  let phase: 'measuring' | 'measured' | 'captured' = 'measuring';

  /** Our overlay takes the hover and the focus, and pages answer that once, by restyling or closing a menu. */
  function counts(target: Node): boolean {
    if (phase !== 'captured' || changedOnce.has(target)) return true;
    changedOnce.add(target);
    return false;
  }

  function logMutations(records: readonly MutationRecord[]): void {
    for (const { type, target, attributeName, oldValue, addedNodes, removedNodes } of records) {
      const isDrawn = (node: Node): boolean => !NEVER_DRAWN.test(node.nodeName) && !isOurs(node, target);
      if (type === 'characterData') changed.add(target);
      if (attributeName) {
        const element = target as Element;
        // Pages keep all sorts of state on these two. If it moves anything, measuring again finds that.
        const isIgnored =
          element.matches('html, body') ||
          element.getAttribute(attributeName) === oldValue ||
          (attributeName === 'style' && isHeldStill(element, oldValue));
        if (!isIgnored && counts(element)) changed.add(element);
      }
      for (const node of [...addedNodes].filter(isDrawn)) changed.add(node);
      for (const node of [...removedNodes].filter(isDrawn)) {
        const isUnmeasured = phase === 'measuring' || changed.has(node);
        if (counts(target) || addedNodes.length > 0)
          removals.push({ node, formerParent: target, isUnmeasured });
      }
    }
  }
  const mutations = new MutationObserver(logMutations);

  function watchLayoutShifts(view: typeof globalThis): void {
    function log(entries: PerformanceEntryList): void {
      for (const { startTime, sources } of entries as LayoutShift[]) {
        if (view.performance.timeOrigin + startTime < since) continue;
        for (const { node } of sources) {
          const shifted = sources.length < MAX_SHIFT_SOURCES ? node : node?.parentNode;
          if (shifted) changed.add(shifted);
        }
      }
    }
    const shifts = new view.PerformanceObserver((list) => log(list.getEntries()));
    shifts.observe({ type: 'layout-shift', buffered: true });
    stopped.signal.addEventListener('abort', () => {
      log(shifts.takeRecords());
      shifts.disconnect();
    });
  }

  function logAnimations(root: Document | ShadowRoot): void {
    for (const element of animatedElements(root)) changed.add(element);
  }

  function watch(root: Document | ShadowRoot): void {
    if (roots.has(root)) return;
    roots.add(root);
    mutations.observe(root, OBSERVED);
    root.addEventListener('scroll', ({ target }) => changed.add(target as Node), {
      capture: true,
      signal: stopped.signal,
    });
    logAnimations(root);
    if (root.nodeType === Node.DOCUMENT_NODE) watchLayoutShifts((root as Document).defaultView ?? window);
  }

  watch(document);
  return {
    watch,
    markMeasured() {
      phase = 'measured';
    },
    markCaptured() {
      phase = 'captured';
      roots.forEach(logAnimations);
    },
    stop() {
      logMutations(mutations.takeRecords());
      mutations.disconnect();
      stopped.abort();
      return [...removals, ...[...changed].map((node) => ({ node }))];
    },
  };
}
