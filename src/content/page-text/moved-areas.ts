import { distance, inset, type Rect, union } from '../../core/geometry/geometry.ts';
import type { MovedArea } from '../../core/text/moved.ts';
import { type Box, blockOf, cut, onScreen } from './box.ts';
import type { Change } from './changes.ts';

/** A text node or a form field as it was when its words were measured. */
export interface TextSnapshot {
  readonly node: Node;
  readonly box: Box;
  readonly rect: Rect;
  readonly value?: string;
}

/** In CSS pixels. A smaller move leaves every word under its box. */
const TOLERANCE = 1;
const SHOWS_TEXT = 'input, textarea, select, img, canvas, video, iframe, embed, object, slot';

const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;
const fieldValue = (node: Node): string | undefined => (node as Partial<HTMLInputElement>).value;
const hasArea = ({ width, height }: Rect): boolean => width > 0 && height > 0;

function contentRect(node: Node, { element, view }: Box): Rect {
  const range = element.ownerDocument.createRange();
  range.selectNodeContents(node);
  return onScreen(range.getBoundingClientRect(), view);
}

const currentRect = (node: Node, box: Box): Rect =>
  isElement(node) ? onScreen(node.getBoundingClientRect(), box.view) : contentRect(node, box);

export const snapshotText = (node: Node, box: Box): TextSnapshot => ({
  node,
  box,
  rect: currentRect(node, box),
  value: fieldValue(node),
});

const mayHoldText = (node: Node): boolean =>
  Boolean(node.textContent?.trim()) ||
  (isElement(node) &&
    (node.localName.includes('-') ||
      Boolean(node.shadowRoot) ||
      node.matches(`${SHOWS_TEXT}, :has(${SHOWS_TEXT})`)));

/** Where the ancestors of `node` let it show. `box` is its own, or that of its nearest measured ancestor. */
function clipAround(node: Node, box: Box, screen: Rect): Rect | undefined {
  const outer = box.element === node ? box.parent : box;
  const position = isElement(node) && getComputedStyle(node).position;
  if (!outer) return screen;
  return outer.look?.clips[position === 'fixed' || position === 'absolute' ? position : 'flow'];
}

/** Lists where the screenshot may differ from what was measured: what the log names, and what is now elsewhere. */
export function* findMovedAreas(
  boxes: readonly Box[],
  texts: readonly TextSnapshot[],
  changes: readonly Change[],
  screen: Rect,
): Generator<void, MovedArea[]> {
  const boxOf = new Map<Node, Box>(boxes.map((box) => [box.element, box]));
  const textOf = new Map(texts.map((text) => [text.node, text]));
  const areas: MovedArea[] = [];

  function add(rect: Rect | undefined, holdsText: boolean): void {
    if (rect) areas.push({ ...rect, mayHoldText: holdsText });
  }

  function nearestBox(start: Node): Box | undefined {
    let node: Node | undefined = start;
    while (node && !boxOf.has(node)) node = node.parentNode ?? (node as Partial<ShadowRoot>).host;
    return node && boxOf.get(node);
  }

  /** Adds all that a node covered when it was measured, and all that it covers at present. */
  function addNode(changed: Node, holdsText = mayHoldText(changed)): void {
    const isDocument = changed.nodeType === Node.DOCUMENT_NODE;
    const node = isDocument
      ? (changed as Document).documentElement
      : ((changed as ShadowRoot).host ?? changed);
    const box = node && nearestBox(node);
    if (!box) return;
    if (isDocument) {
      add(box.parent ? box.parent.look?.shown : screen, true);
      return;
    }
    const clip = clipAround(node, box, screen);
    const content = cut(contentRect(node, box), box.element === node ? box.look?.clips.flow : clip);
    const rects = [(boxOf.get(node) ?? textOf.get(node))?.rect, currentRect(node, box), content];
    const drawn = rects.filter((rect) => rect !== undefined).filter(hasArea);
    if (drawn.length === 0) return;
    // Inline text may have been longer in the screenshot, and pushes the rest of its line along.
    const isInline = holdsText && (!isElement(node) || getComputedStyle(node).display === 'inline');
    const area = union(drawn);
    const { x, width } = isInline ? union([area, blockOf(box).rect]) : area;
    add(cut({ ...area, x, width }, clip), holdsText);
  }

  for (const { node, formerParent, isUnmeasured } of changes) {
    const measured = boxOf.get(node)?.look?.shown;
    if (!formerParent) addNode(node);
    else if (measured) add(measured, mayHoldText(node));
    else if (textOf.has(node)) add(cut(textOf.get(node)?.rect, textOf.get(node)?.box.look?.clips.flow), true);
    else if (isUnmeasured && mayHoldText(node)) addNode(formerParent, true);
    yield;
  }

  for (const { node, box, rect, value } of texts) {
    const now = currentRect(node, box);
    const hasMoved = hasArea(now) && distance(now, rect) + Math.abs(now.width - rect.width) > TOLERANCE;
    if (hasMoved || fieldValue(node) !== value) addNode(node, true);
    yield;
  }

  for (const box of boxes) {
    const { element, rect, look } = box;
    const now = currentRect(element, box);
    if (look && hasArea(now) && distance(now, rect) > TOLERANCE) {
      // What slides freely was further back along its path in the screenshot.
      const slides = /absolute|fixed/.test(look.style.position) || look.style.transform !== 'none';
      const path = inset(union([rect, now]), -Math.abs(now.x - rect.x), -Math.abs(now.y - rect.y));
      if (slides) add(cut(path, clipAround(element, box, screen)), mayHoldText(element));
      else addNode(element);
    }
    yield;
  }
  return areas;
}
