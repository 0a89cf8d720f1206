import { contains, grow } from '../core/geometry/geometry.ts';

/** A bar shows while the pointer is within this many CSS pixels of it. */
const REACH = 28;

/**
 * Gives a bar the class `shown` while the pointer is near it, the keyboard is on it, or its owner has a reason
 * of its own. At other times the bar is transparent, which keeps it out of clips and in the accessibility tree.
 */
export class AutoHide<Reason extends string> {
  readonly #bar: HTMLElement;
  readonly #reasons = new Set<Reason | 'pointer' | 'focus'>();

  constructor(bar: HTMLElement) {
    this.#bar = bar;
  }

  start(signal: AbortSignal): void {
    const options = { capture: true, passive: true, signal };
    const follow = ({ x, y }: PointerEvent): void =>
      this.showFor('pointer', contains(grow(this.#bar.getBoundingClientRect(), REACH), { x, y }));
    addEventListener('pointermove', follow, options);
    // A finger comes down without moving there first.
    const press = (event: PointerEvent): void => {
      follow(event);
      this.showFor('focus', false);
    };
    addEventListener('pointerdown', press, options);
    // No move is heard once the pointer is in a frame or outside the window.
    const leave = ({ relatedTarget: next }: PointerEvent): void => {
      if (!next || next instanceof HTMLIFrameElement) this.showFor('pointer', false);
    };
    addEventListener('pointerout', leave, options);
    // Focus that a click gave would hold the bar in sight after the pointer has left.
    this.#bar.addEventListener('focusin', () => this.showFor('focus', !this.has('pointer')), options);
    this.#bar.addEventListener('focusout', () => this.showFor('focus', false), options);
  }

  has(reason: Reason | 'pointer'): boolean {
    return this.#reasons.has(reason);
  }

  showFor(reason: Reason | 'pointer' | 'focus', applies: boolean): void {
    if (applies) this.#reasons.add(reason);
    else this.#reasons.delete(reason);
    this.#bar.classList.toggle('shown', this.isShown);
  }

  get isShown(): boolean {
    return this.#reasons.size > 0;
  }
}
