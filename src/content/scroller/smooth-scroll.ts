import { areaOf, bottom, clamp, ORIGIN } from '../../core/geometry/geometry.ts';
import { elementsFrom } from '../shadow-dom.ts';
import { ancestryOf, boxOf, isFixed, isLocked, visiblePartOf, windowRect } from './measure.ts';
import type { Override } from './override.ts';
import { nativePane, type Pane } from './pane.ts';

/** These are shares of the window. */
const MIN_WIDTH = 0.5;
const MIN_AREA = 0.4;

const isMovedByScript = (element: Element): boolean =>
  /(^|[;\s])(transform|translate):/.test(element.getAttribute('style') ?? '');

/** smooth-scrollbar and Locomotive Scroll write no transform until the first turn of the wheel. */
const AWAITS_WHEEL = '[data-scrollbar] > .scroll-content, .has-scroll-smooth [data-scroll-container]';

const isWide = (element: Element): boolean => boxOf(element).width >= windowRect().width * MIN_WIDTH;

/** Returns a function that places the elements `distance` device pixels above their place in the layout. */
function takeOver(
  elements: readonly Element[],
  override: Override,
  also: Keyframe = {},
): (distance: number) => void {
  const stylesAt = (distance: number): Keyframe => ({
    ...also,
    transform: 'none',
    translate: `0 ${-distance / devicePixelRatio}px`,
  });
  const effects = elements.map((element) => override(element, stylesAt(0)).effect as KeyframeEffect);
  return (distance) => {
    for (const effect of effects) effect.setKeyframes([stylesAt(distance)]);
  };
}

/**
 * The document scrolls an empty spacer, and content of the same height follows inside a fixed wrapper, as
 * with GSAP's ScrollSmoother. The library would ease the content there, so we place it ourselves.
 */
export function followerPane(override: Override): Pane | undefined {
  const page = nativePane(document);
  const [travel, screen] = [page.range().height, windowRect().height];
  const isAsLongAsPage = (element: Element): boolean => {
    const { height } = boxOf(element);
    return height > screen + travel / 2 && Math.abs(height - screen - travel) < screen / 2;
  };
  const candidates = elementsFrom(document.documentElement).filter(
    (element) =>
      isAsLongAsPage(element) &&
      isWide(element) &&
      element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
      ancestryOf(element).some((outer) => isFixed(outer) && !(Number(getComputedStyle(outer).zIndex) < 0)),
  );
  const content = candidates.find(isMovedByScript) ?? candidates[0];
  if (!content) return undefined;
  const place = takeOver([content], override);
  // Some libraries scroll the wrapper, or set `top`. What they have moved so is not moved again.
  const wrapper = ancestryOf(content).slice(1).find(isFixed);
  const layoutTop = (): number => {
    place(0);
    return boxOf(content).y;
  };
  const start =
    isMovedByScript(content) || page.position().y === 0 ? layoutTop() : wrapper ? boxOf(wrapper).y : 0;
  const follow = (): void => place(page.position().y + layoutTop() - start);
  follow();
  return {
    ...page,
    moved: [content],
    moveTo(position) {
      page.moveTo(position);
      follow();
    },
  };
}

/** A code editor or a virtual list holds only the rows in sight, so moving it would show nothing. */
function isFullyRendered(element: Element): boolean {
  const rows = [...element.children].filter((child) => getComputedStyle(child).position !== 'absolute');
  return rows.some((row) => bottom(boxOf(row)) > bottom(boxOf(element)) - windowRect().height);
}

/**
 * Nothing scrolls, and a script moves the content in answer to the wheel, as with smooth-scrollbar and
 * Locomotive Scroll 4. The latter may move each section by itself, and hides those out of sight.
 */
export function transformedPane(override: Override): Pane | undefined {
  const screen = windowRect();
  const candidates = elementsFrom(document.documentElement).filter(
    (element) => (isMovedByScript(element) || element.matches(AWAITS_WHEEL)) && isWide(element),
  );
  for (const first of candidates) {
    const parent = first.parentElement;
    if (!parent || areaOf(visiblePartOf(first)) === 0) continue;
    const siblings = [...parent.children].filter((child) => child === first || isSection(child, first));
    const length = siblings.reduce((sum, sibling) => sum + boxOf(sibling).height, 0);
    const clip = ancestryOf(parent).find(
      (outer) =>
        !outer.matches('html, body') &&
        isLocked(getComputedStyle(outer).overflowY) &&
        boxOf(outer).height < length - 1,
    );
    const port = (): ReturnType<Pane['port']> => (clip ? visiblePartOf(clip) : windowRect());
    const shown = port();
    if (!shown || areaOf(shown) < areaOf(screen) * MIN_AREA || length < shown.height * 1.1) continue;
    if (siblings.length === 1 && !isFullyRendered(first)) continue;

    const place = takeOver(siblings, override, { opacity: 1 });
    let y = 0;
    const travel = (): number =>
      Math.max(0, ...siblings.map((sibling) => bottom(boxOf(sibling)) + y - bottom(port() ?? shown)));
    return {
      document,
      element: clip,
      moved: siblings,
      isUnnoticed: true,
      port,
      position: () => ({ x: 0, y }),
      moveTo(position) {
        y = clamp(position.y, 0, travel());
        place(y);
      },
      range: () => ({ ...ORIGIN, width: 0, height: travel() }),
    };
  }
  return undefined;
}

/** The sections of one page are marked alike, though a library moves only those near the window. */
function isSection(element: Element, first: Element): boolean {
  const isInFlow = /static|relative/.test(getComputedStyle(element).position);
  const isMarkedAlike = first
    .getAttributeNames()
    .some((name) => name.startsWith('data-') && element.hasAttribute(name));
  return isInFlow && isWide(element) && (isMovedByScript(element) || isMarkedAlike);
}
