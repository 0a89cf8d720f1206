/** The element's shadow root, even a closed one. */
export const shadowRootOf = (element: Element): ShadowRoot | null =>
  element instanceof HTMLElement ? chrome.dom.openOrClosedShadowRoot(element) : null;

/** An element and all that is below it, through shadow roots. */
export function elementsFrom(top: Element): Element[] {
  const found = [top, ...top.querySelectorAll('*')];
  // The loop also visits the elements that it appends, so nested shadow roots are covered.
  for (const element of found) {
    for (const inner of shadowRootOf(element)?.querySelectorAll('*') ?? []) found.push(inner);
  }
  return found;
}

/** Whether `inner` is `outer` or is laid out inside it. */
export function isWithin(inner: Node | null, outer: Element): boolean {
  let node = inner;
  while (node && node !== outer) {
    node = node instanceof ShadowRoot ? node.host : ((node as Element).assignedSlot ?? node.parentNode);
  }
  return node === outer;
}
