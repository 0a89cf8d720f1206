import type { HANDED_OVER, Intent, OverlayMode } from '../../core/capture/modes.ts';
import { type Rect, rectOfSize } from '../../core/geometry/geometry.ts';
import type { Box } from '../page-text/box.ts';
import { element, oncePerFrame } from '../surface.ts';
import { type Action, createBar } from './bar.ts';
import { routeInput } from './input.ts';
import { createMagnifier } from './magnifier.ts';
import { createMarquee } from './marquee.ts';
import { type ModalShell, openModal } from './modal.ts';
import { elementPicker } from './pick-element.ts';
import { regionPicker } from './pick-region.ts';
import type { Picker, Stage } from './picker.ts';

const LINGER_MS = 150;

/** A region of the frame, another way to capture, or nothing if the user cancelled. */
export type Outcome = Rect | (typeof HANDED_OVER)[number] | undefined;

interface SelectOptions {
  readonly shell: ModalShell;
  readonly mode: OverlayMode;
  readonly lastRegion?: Rect;
  readonly intent?: Intent;
  readonly boxes: Promise<readonly Box[]>;
  readonly earlyInput: readonly Event[];
  onBegin(): void;
}

/** Lets the user select on the frozen frame. It throws at once if the page cannot show the overlay. */
export function selectOnFrame(
  frame: ImageBitmap,
  { shell, mode, lastRegion, intent, boxes, earlyInput, onBegin }: SelectOptions,
  retired: AbortSignal,
): Promise<Outcome> {
  const { closer } = shell;
  const { promise, resolve } = Promise.withResolvers<Outcome>();
  const modal = openModal(shell, frame);
  const { scale } = modal;
  const [marquee, magnifier, bar] = [
    createMarquee(frame, scale),
    createMagnifier(frame, scale),
    createBar(Boolean(lastRegion), intent),
  ];
  const overlay = element('div', { class: 'overlay' }, ...marquee.nodes, bar.node, magnifier.node);
  modal.body.append(overlay);

  const area = rectOfSize(frame);
  // A last move that comes with the release is not painted, as the editor needs the processor then.
  const decided = new AbortController();
  const outline = oncePerFrame(marquee.show, decided.signal);
  const stage: Stage = {
    area,
    scale,
    show(region) {
      outline(region);
      bar.node.hidden &&= region !== undefined;
    },
    magnify: oncePerFrame(magnifier.show, decided.signal),
    begin: onBegin,
    choose: resolve,
  };
  let picker: Picker;

  function act(action: Action): void {
    if (action === 'region' || action === 'element') {
      outline();
      stage.magnify();
      picker = action === 'region' ? regionPicker(stage) : elementPicker(stage, boxes);
      bar.showMode(action);
    } else if (action === 'visible') resolve(area);
    else if (action === 'last-region') resolve(lastRegion);
    else resolve(action === 'cancel' ? undefined : action);
  }

  act(mode);
  routeInput(modal, { overlay, bar, picker: () => picker, act });
  const cancel = (): void => resolve(undefined);
  addEventListener('pagehide', cancel, { signal: closer.signal });
  AbortSignal.any([closer.signal, retired]).addEventListener('abort', cancel);
  for (const event of earlyInput) modal.receive(event);
  return promise.then((outcome) => {
    decided.abort();
    // The editor's tab is about to cover the page, and would come later if the page were painted again first.
    if (typeof outcome === 'object' && !intent) setTimeout(() => closer.abort(), LINGER_MS);
    else closer.abort();
    return outcome;
  });
}
