import { isOnSameLine, overlaps } from '../../core/geometry/geometry.ts';
import { shadowRootOf } from '../shadow-dom.ts';
import { type Box, onScreen, screenRect, type View } from './box.ts';
import { clipAndStackingOf } from './clip-and-stacking.ts';

/** What was found in an element, in document order, whichever part was walked first. */
interface Branch<Item> {
  readonly box: Box;
  readonly found: (Branch<Item> | Item[])[];
}

export interface Visitor<Item> {
  element(box: Box): Generator<void, Item[]>;
  text(node: Text, box: Box, childIndex: number): Generator<void, Item[]>;
  /** Called before the walk enters a shadow root or the document of a frame. */
  root(root: Document | ShadowRoot): void;
}

/** The nodes that are drawn inside an element, through shadow roots, slots and same-origin frames. */
function childrenOf(element: Element, onRoot: (root: Document | ShadowRoot) => void): Node[] {
  if ('contentDocument' in element) {
    const inner = (element as HTMLIFrameElement).contentDocument;
    if (inner) onRoot(inner);
    return [...(inner?.children ?? [])];
  }
  const slotted = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes?.() : undefined;
  const root = element.shadowRoot ?? (element.localName.includes('-') ? shadowRootOf(element) : null);
  if (root) onRoot(root);
  return slotted?.length ? slotted : [...(root ?? element).childNodes];
}

function viewInside({ element, rect, view }: Box): View {
  if (!('contentDocument' in element)) return view;
  const { offsetWidth, clientLeft, clientTop } = element as HTMLIFrameElement;
  const { paddingLeft, paddingTop } = getComputedStyle(element);
  const scale = rect.width / (offsetWidth || 1);
  const [left, top] = [
    clientLeft + Number.parseFloat(paddingLeft),
    clientTop + Number.parseFloat(paddingTop),
  ];
  return { left: rect.x + left * scale, top: rect.y + top * scale, scale };
}

const boxesIn = <Item>({ box, found }: Branch<Item>): Box[] => [
  box,
  ...found.flatMap((child) => (Array.isArray(child) ? [] : boxesIn(child))),
];

/** Code editors and virtual lists keep their rows in any order, and place them with CSS. */
function itemsIn<Item>({ box, found }: Branch<Item>): Item[] {
  const branches = found.filter((child): child is Branch<Item> => !Array.isArray(child));
  const styles = branches.map((child) => child.box.look?.style);
  const isReordered =
    branches.length > 1 &&
    (box.look?.style.flexDirection.endsWith('reverse') ||
      styles.some((style) => style?.order !== '0') ||
      styles.every((style) => style?.position === 'absolute'));
  const forwards = box.look?.style.direction === 'rtl' ? -1 : 1;
  if (isReordered)
    branches.sort(({ box: { rect: a } }, { box: { rect: b } }) =>
      isOnSameLine(a, b) ? (a.x - b.x) * forwards : a.y - b.y,
    );
  const inOrder = branches.values();
  return found.flatMap((child) => (Array.isArray(child) ? child : itemsIn(inOrder.next().value ?? child)));
}

/** Lists the boxes on screen with their ancestors, and in reading order what the visitor finds in them. */
export function* walkPage<Item>(visitor: Visitor<Item>): Generator<void, { boxes: Box[]; items: Item[] }> {
  const screen = screenRect();

  function* visit(
    element: Element,
    view: View,
    parent?: Box,
    childIndex = 0,
  ): Generator<void, Branch<Item> | Item[]> {
    const hasBox = element.checkVisibility({ contentVisibilityAuto: true });
    if (!hasBox && getComputedStyle(element).display !== 'contents') return [];
    const box: Box = {
      element,
      parent,
      view,
      rect: onScreen(element.getBoundingClientRect(), view),
      childIndex,
      index: 0,
    };
    const isNear = !hasBox || box.rect.height === 0 || overlaps(box.rect, screen);
    if (isNear) clipAndStackingOf(box, screen);
    const own = isNear ? yield* visitor.element(box) : [];
    yield;

    const [children, inside] = [childrenOf(element, visitor.root), viewInside(box)];
    const found: Branch<Item>['found'] = children.map(() => []);
    // The hovered child is measured first, because our overlay is about to take the hover away.
    const hovered = element.matches(':hover')
      ? children.findIndex((child) => (child as Element).matches?.(':hover'))
      : -1;
    for (const index of new Set(hovered < 0 ? children.keys() : [hovered, ...children.keys()])) {
      const child = children[index];
      if (child?.nodeType === Node.ELEMENT_NODE)
        found[index] = yield* visit(child as Element, inside, box, index);
      else if (child?.nodeType === Node.TEXT_NODE && isNear)
        found[index] = yield* visitor.text(child as Text, box, index);
    }
    return box.look ? { box, found: [own, ...found] } : [];
  }

  const { offsetLeft = 0, offsetTop = 0, scale = 1 } = visualViewport ?? {};
  const root = yield* visit(document.documentElement, {
    left: -offsetLeft * scale,
    top: -offsetTop * scale,
    scale,
  });
  if (Array.isArray(root)) return { boxes: [], items: [] };
  const boxes = boxesIn(root);
  for (const [index, box] of boxes.entries()) box.index = index;
  return { boxes, items: itemsIn(root) };
}
