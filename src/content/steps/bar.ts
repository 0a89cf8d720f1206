import { keepInside, rectOfSize, shift } from '../../core/geometry/geometry.ts';
import { AutoHide } from '../auto-hide.ts';
import { createSurface, element } from '../surface.ts';
import css from './bar.css?inline';

const INTRODUCTION_MS = 2500;

export type BarCommand = 'reload' | 'pause' | 'resume' | 'finish';

/** The buttons on a recorded page. They keep out of sight until they are wanted, so that they do not blink at each shot. */
export class StepsBar {
  readonly #status = element('p', { role: 'status', title: 'Drag to move' });
  readonly #pause = element('button');
  readonly #node = element('div', { popover: 'manual', role: 'toolbar', 'aria-label': 'Record Steps' });
  readonly #autoHide = new AutoHide<'paused' | 'introduction'>(this.#node);

  constructor(onCommand: (command: BarCommand) => void) {
    const reload = element('button', { title: 'Catch what goes wrong while loading' }, 'Reload and Record');
    const finish = element('button', { title: 'Finish (or click the icon)' }, 'Finish');
    reload.onclick = () => onCommand('reload');
    this.#pause.onclick = () => onCommand(this.#autoHide.has('paused') ? 'resume' : 'pause');
    finish.onclick = () => onCommand('finish');
    this.#node.append(this.#status, reload, this.#pause, finish);
    // The page keeps its focus and its open menus.
    this.#node.onmousedown = (event) => event.preventDefault();
    for (const type of ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click', 'keydown'])
      this.#node.addEventListener(type, (event) => event.stopPropagation());
    this.#status.onpointerdown = ({ pointerId }) => this.#status.setPointerCapture(pointerId);
    this.#status.onpointermove = (event) => this.#drag(event);
  }

  open(signal: AbortSignal): void {
    if (signal.aborted || this.#node.isConnected) return;
    createSurface(css, signal).append(this.#node);
    this.#node.showPopover();
    this.#autoHide.start(signal);
    addEventListener('scroll', () => this.endIntroduction(), { capture: true, passive: true, signal });
  }

  showPaused(isPaused: boolean): void {
    this.#status.textContent = isPaused ? 'Paused' : 'Recording steps';
    this.#pause.textContent = isPaused ? 'Resume' : 'Pause';
    this.#node.classList.toggle('paused', isPaused);
    // The pointer rests on Resume, where it would keep the bar in sight and the next shot waiting.
    if (!isPaused && this.#autoHide.has('paused')) this.#autoHide.showFor('pointer', false);
    this.#autoHide.showFor('paused', isPaused);
  }

  /** Shows the user where the bar is, until the first step or for a few seconds. */
  introduce(): void {
    this.#autoHide.showFor('introduction', true);
    setTimeout(() => this.endIntroduction(), INTRODUCTION_MS);
  }

  endIntroduction(): void {
    this.#autoHide.showFor('introduction', false);
  }

  get isShown(): boolean {
    return this.#autoHide.isShown;
  }

  #drag({ pointerId, movementX, movementY }: PointerEvent): void {
    if (!this.#status.hasPointerCapture(pointerId)) return;
    const moved = shift(this.#node.getBoundingClientRect().toJSON(), movementX, movementY);
    const { x, y } = keepInside(moved, rectOfSize({ width: innerWidth, height: innerHeight }));
    this.#node.style.inset = `${y}px auto auto ${x}px`;
  }
}
