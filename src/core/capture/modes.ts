/** Every way to start a capture. Each name is also a menu item's id, and a command in the manifest. */
export const MODES = {
  region: 'Capture a region',
  element: 'Capture an element',
  visible: 'Capture the visible area',
  'full-page': 'Capture the full page',
  scrolling: 'Capture while I scroll',
  'last-region': 'Capture the last region again',
  'timer-3': 'Capture in 3 seconds',
  'timer-10': 'Capture in 10 seconds',
  screen: 'Capture a screen or window',
  'quick-share': 'Share a region and copy its link',
  'speak-prompt': 'Select, speak, and copy a prompt',
  steps: 'Record Steps',
} as const;

export type Mode = keyof typeof MODES;

export const isMode = (name: unknown): name is Mode => typeof name === 'string' && Object.hasOwn(MODES, name);

/** The modes that choose from one frozen frame. */
export type FrameMode = Extract<Mode, 'region' | 'element' | 'visible' | 'last-region'>;

/** What the overlay hands back to the service worker: other modes, and recording a clip. */
export const HANDED_OVER = [
  'full-page',
  'timer-3',
  'timer-10',
  'screen',
  'steps',
  'record',
] as const satisfies (Mode | 'record')[];

/** What a selection can be for, other than the editor, with what the overlay says will happen. */
export const INTENTS = {
  share: 'Quick share: what you select goes to Google Drive, and its link is copied.',
  prompt: 'Select, then say what you want. A prompt for your coding assistant is copied.',
} as const;

export type Intent = keyof typeof INTENTS;

/** The modes in which the user chooses on the frozen frame. */
export type OverlayMode = Extract<FrameMode, 'region' | 'element'>;
