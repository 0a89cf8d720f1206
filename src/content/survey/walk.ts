import { overlaps, type Rect } from '../../core/geometry.ts';
import { type Box, onScreen, type View } from './box.ts';
import { lookOf } from './look.ts';

/** What was found under a node. The nesting keeps document order, whichever part was walked first. */
type Found<Item> = (Box | Item | Found<Item>)[];

export interface Visitor<Item> {
  element(box: Box): Generator<void, Item[]>;
  text(node: Text, box: Box): Generator<void, Item[]>;
}

/** The nodes that are drawn inside an element, through open shadow roots, slots and same-origin frames. */
function childrenOf(element: Element): Node[] {
  if ('contentDocument' in element)
    return [...((element as HTMLIFrameElement).contentDocument?.children ?? [])];
  const slotted = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes?.() : undefined;
  return slotted?.length ? slotted : [...(element.shadowRoot ?? element).childNodes];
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

/** Lists the boxes on screen with their ancestors, and what the visitor finds in them, in document order. */
export function* walkPage<Item extends object>(
  visitor: Visitor<Item>,
): Generator<void, { screen: Rect; boxes: Box[]; items: Item[] }> {
  const screen = { x: 0, y: 0, width: innerWidth, height: innerHeight };

  function* visit(element: Element, view: View, parent?: Box): Generator<void, Found<Item>> {
    const hasBox = element.checkVisibility({ contentVisibilityAuto: true });
    if (!hasBox && getComputedStyle(element).display !== 'contents') return [];
    const box: Box = {
      element,
      parent,
      view,
      rect: onScreen(element.getBoundingClientRect(), view),
      index: 0,
    };
    const isNear = !hasBox || box.rect.height === 0 || overlaps(box.rect, screen);
    if (isNear) lookOf(box, screen);
    const own = isNear ? yield* visitor.element(box) : [];
    yield;

    const [children, inside] = [childrenOf(element), viewInside(box)];
    const found: Found<Item>[] = children.map(() => []);
    // What hangs on the pointer goes first, because our overlay is about to take the hover away.
    const hovered = element.matches(':hover')
      ? children.findIndex((child) => (child as Element).matches?.(':hover'))
      : -1;
    for (const index of new Set(hovered < 0 ? children.keys() : [hovered, ...children.keys()])) {
      const child = children[index];
      if (child?.nodeType === Node.ELEMENT_NODE) found[index] = yield* visit(child as Element, inside, box);
      else if (child?.nodeType === Node.TEXT_NODE && isNear)
        found[index] = yield* visitor.text(child as Text, box);
    }
    return box.look ? [box, own, found] : [];
  }

  const { offsetLeft = 0, offsetTop = 0, scale = 1 } = visualViewport ?? {};
  const tree = yield* visit(document.documentElement, {
    left: -offsetLeft * scale,
    top: -offsetTop * scale,
    scale,
  });
  const all = (tree as unknown[]).flat(Infinity) as (Box | Item)[];
  const boxes = all.filter((entry): entry is Box => 'element' in entry);
  for (const [index, box] of boxes.entries()) box.index = index;
  return { screen, boxes, items: all.filter((entry): entry is Item => !('element' in entry)) };
}
