import {
  type FrameMode,
  HANDED_OVER,
  INTENTS,
  type Intent,
  type OverlayMode,
} from '../../core/capture/modes.ts';
import { element } from '../surface.ts';

export type Action = FrameMode | (typeof HANDED_OVER)[number] | 'cancel';

const BUTTONS: readonly (readonly [action: Action, label: string, key: string])[] = [
  ['region', 'Region', 'R'],
  ['element', 'Element', 'E'],
  ['visible', 'Visible', 'V'],
  ['full-page', 'Full Page', 'F'],
  ['last-region', 'Last', 'L'],
  ['timer-3', 'In 3 s', '3'],
  ['timer-10', 'In 10 s', '0'],
  ['screen', 'Screen', 'S'],
  ['record', 'Record', 'C'],
  ['steps', 'Record Steps', 'B'],
  ['cancel', 'Cancel', 'Escape'],
];

const HINTS: Record<OverlayMode, string> = {
  region: 'Drag, and hold Space to move. Or use the arrows, with Enter at each corner.',
  element: 'Click an element. The wheel, or ↑ and ↓, go to its parent and back.',
};

export interface Bar {
  readonly node: HTMLElement;
  actionForKey(chord: string): Action | undefined;
  actionAt(event: MouseEvent): Action | undefined;
  showMode(mode: OverlayMode): void;
}

/** The modes and their keys. It has no listeners, so that a drag can start on it too. */
export function createBar(canRepeat: boolean, intent?: Intent): Bar {
  // The modes that start afresh would lose the intent.
  const leftOut = new Set<Action>(intent && HANDED_OVER);
  if (!canRepeat) leftOut.add('last-region');
  const buttons = BUTTONS.filter(([action]) => !leftOut.has(action)).map(([action, label, key]) => ({
    action,
    key,
    node: element(
      'button',
      { 'aria-label': label, 'aria-keyshortcuts': key },
      label,
      element('kbd', {}, key.slice(0, 3)),
    ),
  }));
  const hintLine = element('p', { role: 'status' });
  const modes = element(
    'div',
    { role: 'toolbar', 'aria-label': 'Capture modes' },
    ...buttons.map(({ node }) => node),
  );
  const purpose = intent ? [element('p', { class: 'purpose' }, INTENTS[intent])] : [];
  return {
    node: element('div', { class: 'bar' }, ...purpose, modes, hintLine),
    actionForKey: (chord) => buttons.find(({ key }) => key === chord)?.action,
    actionAt({ clientX: x, clientY: y }) {
      const hit = (modes.getRootNode() as Document | ShadowRoot).elementFromPoint(x, y);
      return buttons.find(({ node }) => node.contains(hit))?.action;
    },
    showMode(mode) {
      for (const { action, node } of buttons) node.ariaPressed = action === mode ? 'true' : null;
      hintLine.textContent = HINTS[mode];
    },
  };
}
