import { right } from '../../core/geometry/geometry.ts';
import { MAX_IMAGE_SIDE } from '../../core/limits.ts';
import { elementsFrom } from '../shadow-dom.ts';
import { ancestryOf, boxOf, isFixed, windowRect } from './measure.ts';
import type { Override } from './override.ts';

/** These are shares of the window. */
const MIN_BOARD_WIDTH = 0.4;
const MIN_COLUMN_HEIGHT = 0.35;
/** Neighbours whose widths differ by more than this factor are a sidebar and its page. */
const MAX_WIDTH_RATIO = 1.35;

export const overflows = ({ scrollHeight, clientHeight }: Element): boolean =>
  scrollHeight > clientHeight + 1;

/** The areas of the top document that would scroll up and down if they were full, from left to right. */
export function verticalScrollers(): Element[] {
  return elementsFrom(document.body ?? document.documentElement)
    .filter((element) => element.clientWidth > 0 && element !== document.body && !element.matches('textarea'))
    .filter((element) => /auto|scroll/.test(getComputedStyle(element).overflowY))
    .filter((element) => element.checkVisibility({ opacityProperty: true, visibilityProperty: true }))
    .sort((a, b) => boxOf(a).x - boxOf(b).x);
}

function isNextColumn(previous: Element, next: Element): boolean {
  const [a, b] = [boxOf(previous), boxOf(next)];
  const isAlike = Math.max(a.width / b.width, b.width / a.width) <= MAX_WIDTH_RATIO;
  const space = b.x - right(a);
  return isAlike && space > -2 && space < a.width * 1.5 && Math.abs(a.y - b.y) < windowRect().height / 4;
}

/** The overflowing columns of a board: areas of about one width that stand side by side, and each scroll. */
export function findColumns(): Element[] {
  const screen = windowRect();
  const scrollers = verticalScrollers().filter((element) => boxOf(element).y < screen.height);
  for (const first of scrollers) {
    const board = [first];
    for (const next of scrollers) if (isNextColumn(board.at(-1) ?? first, next)) board.push(next);
    const width = board.reduce((total, column) => total + boxOf(column).width, 0);
    const full = board.filter(
      (column) => overflows(column) && boxOf(column).height > screen.height * MIN_COLUMN_HEIGHT,
    );
    if (board.length > 1 && width > screen.width * MIN_BOARD_WIDTH && full.length > 0) return full;
  }
  return [];
}

/** Grows the columns to their full length, and all that holds them, so that the document scrolls in their place. */
export function openOut(columns: readonly Element[], override: Override, signal: AbortSignal): void {
  const holders = [...new Set(columns.flatMap(ancestryOf))]
    .filter((holder) => holder !== document.documentElement)
    .sort((a, b) => ancestryOf(b).length - ancestryOf(a).length);
  const positions = holders.map((holder) => ({ holder, top: holder.scrollTop, left: holder.scrollLeft }));
  signal.addEventListener('abort', () => {
    for (const { holder, ...position } of positions) holder.scrollTo({ ...position, behavior: 'instant' });
  });
  const limit = MAX_IMAGE_SIDE / devicePixelRatio;
  let hasWidened = false;
  for (const holder of holders) {
    const { scrollHeight, clientHeight, scrollWidth, clientWidth } = holder;
    const style = getComputedStyle(holder);
    const grown = (size: string, by: number): string => `${Math.min(Number.parseFloat(size) + by, limit)}px`;
    const isBoard = /auto|scroll/.test(style.overflowX) && !columns.includes(holder);
    const isWidened: boolean = scrollWidth > clientWidth && (isBoard || hasWidened);
    hasWidened ||= isWidened;
    override(holder, {
      minHeight: grown(style.height, scrollHeight - clientHeight),
      ...(isWidened && { minWidth: grown(style.width, scrollWidth - clientWidth) }),
      ...(isFixed(holder) && { position: 'absolute' }),
      ...(columns.includes(holder) && { scrollbarWidth: 'none' }),
    });
  }
  override(document.documentElement, { overflow: hasWidened ? 'auto' : 'hidden auto' });
}
