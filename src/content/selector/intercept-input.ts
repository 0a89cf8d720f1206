const PAGE_INPUT = `pointerdown pointermove pointerup mousedown mousemove mouseup click dblclick auxclick
  contextmenu wheel touchstart touchmove touchend keydown keypress keyup`.split(/\s+/);

/** Keeps all input from the page, and hands on what truly came from the user. */
export function interceptInput(view: Window, receive: (event: Event) => void, signal: AbortSignal): void {
  function intercept(event: Event): void {
    event.stopImmediatePropagation();
    if (event.cancelable && /^(wheel|contextmenu|touch|pointerdown|click|keydown)/.test(event.type))
      event.preventDefault();
    if (event.isTrusted) receive(event);
  }
  for (const type of PAGE_INPUT)
    view.addEventListener(type, intercept, { capture: true, passive: false, signal });
}
