import { sleep } from '../../core/async/sleep.ts';
import { bottom, type Rect } from '../../core/geometry/geometry.ts';
import { boxOf } from './measure.ts';
import type { Override } from './override.ts';
import type { Pane } from './pane.ts';
import { stopScrollDriven } from './scroll-driven.ts';
import { finishAnimations, painted, settle } from './settle.ts';
import { isVeiled, type Look, lookOf, veiledIn } from './veiled.ts';

/** How far past the screen we scroll, in screens, so that its last rows pass the page's trigger line. */
const STOPS = [0, 0.4, 0.8];
/** An element is expected to appear once it is this far up the screen. */
const TRIGGER_LINE = 0.6;
/** How long a page may take to begin showing an element. Each wait in vain halves it. */
const PATIENCE_MS = 1000;
/** Libraries throttle their scroll handlers by about this much. */
const QUIET_MS = 130;
const MAX_STOP_MS = 3000;
const POLL_MS = 30;

interface Waiting {
  readonly element: Element;
  readonly kind: string;
  readonly before: Look;
  best: Look;
  isShown: boolean;
  wasAwaited: boolean;
}

export interface Revealer {
  /** Brings in what the present screen would show to a reader who scrolled on, and keeps it shown. */
  reveal(port: Rect): Promise<void>;
  /** Whether any content stayed hidden. */
  hasFailed(): boolean;
}

const kindOf = (element: Element): string =>
  [element.localName, element.getAttribute('class'), ...element.getAttributeNames()].join();

/** Pages with nothing veiled are not waited for, and a kind of element that never appears is tried once. */
export function startRevealing(
  pane: Pane,
  override: Override,
  isPinned: (element: Element) => boolean,
  shouldStop: () => boolean,
): Revealer {
  const appears = new Map<string, boolean>();
  let patience = PATIENCE_MS;
  let hasFailed = false;

  function findWaiting(port: Rect): Waiting[] {
    return veiledIn(pane, port)
      .filter((element) => appears.get(kindOf(element)) !== false && !isPinned(element))
      .map((element) => {
        const before = lookOf(element);
        return { element, kind: kindOf(element), before, best: before, isShown: false, wasAwaited: false };
      });
  }

  /** Watches until the elements that are due have appeared and all have come to rest. */
  async function watch(all: readonly Waiting[], due: readonly Waiting[]): Promise<void> {
    const startedAt = performance.now();
    let [changedAt, last] = [startedAt, ''];
    while (!shouldStop() && performance.now() - startedAt < MAX_STOP_MS) {
      finishAnimations(pane);
      const looks = all.map((waiting) => {
        const look = lookOf(waiting.element);
        const isShown = !isVeiled(waiting.element);
        if (isShown || (!waiting.isShown && Number(look.opacity) > Number(waiting.best.opacity)))
          waiting.best = look;
        waiting.isShown ||= isShown;
        return look;
      });
      const state = JSON.stringify(looks);
      if (state !== last) [changedAt, last] = [performance.now(), state];
      const isMissing = due.some(({ isShown, best, before }) => !isShown && best === before);
      if (performance.now() - changedAt >= Math.max(QUIET_MS, isMissing ? patience : 0)) break;
      await sleep(POLL_MS);
    }
    for (const waiting of due) waiting.wasAwaited = true;
  }

  /** Many pages hide an element again when it is scrolled back. */
  function keepShown({ element, before, best }: Waiting): void {
    const changed = Object.entries(best).filter(([name, value]) => before[name as keyof Look] !== value);
    if (changed.length > 0) override(element, Object.fromEntries(changed));
  }

  function learn(all: readonly Waiting[]): void {
    const hasAppeared = ({ isShown, best, before }: Waiting): boolean => isShown || best !== before;
    for (const { kind } of all.filter(hasAppeared)) appears.set(kind, true);
    const missing = all.filter((waiting) => !hasAppeared(waiting) && waiting.wasAwaited);
    for (const { kind } of missing) if (!appears.has(kind)) appears.set(kind, false);
    hasFailed ||= missing.some(
      ({ element }) => Number(lookOf(element).opacity) < 0.1 && element.textContent?.trim(),
    );
    patience = all.some(hasAppeared) ? PATIENCE_MS : patience / 2;
  }

  async function reveal(port: Rect): Promise<void> {
    stopScrollDriven(pane.document, override, isPinned);
    const all = findWaiting(port);
    if (all.length === 0) return;
    const start = pane.position();
    for (const stop of STOPS) {
      if (shouldStop() || all.every(({ isShown }) => isShown)) break;
      pane.moveTo({ x: start.x, y: start.y + Math.round(port.height * stop) });
      await painted();
      const line = stop === STOPS.at(-1) ? bottom(port) : port.y + port.height * TRIGGER_LINE;
      await watch(
        all,
        all.filter(({ element, wasAwaited }) => !wasAwaited && boxOf(element).y < line),
      );
    }
    if (shouldStop()) return;
    all.forEach(keepShown);
    learn(all);
    pane.moveTo(start);
    await settle(pane);
    // What left the screen meanwhile may be coming in a second time.
    const known = new Set(all.map(({ element }) => element));
    const again = findWaiting(port).filter(
      ({ element }) => !known.has(element) && boxOf(element).y < bottom(port),
    );
    if (again.length > 0) await watch(again, again);
  }

  return { reveal, hasFailed: () => hasFailed };
}
