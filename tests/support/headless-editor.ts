// The editor's tools, shortcuts and history without a browser. Import this first, as they read globals when they load.
import 'fake-indexeddb/auto';
import { Canvas, ImageData, Path2D } from '@napi-rs/canvas';
import { vi } from 'vitest';
import { createLockManager } from '../fakes/web-locks.ts';
import { decodePng } from './pixels.ts';

const storageArea = () => ({ get: async () => ({}), set: async () => {}, onChanged: { addListener() {} } });
const windowEvents = new EventTarget();
const globals = {
  // Skia, as in Chrome.
  OffscreenCanvas: Canvas,
  ImageData,
  Path2D,
  Element: class {},
  HTMLInputElement: class {},
  document: { hidden: false },
  devicePixelRatio: 1,
  location: new URL('chrome-extension://id/src/editor/index.html'),
  addEventListener: windowEvents.addEventListener.bind(windowEvents),
  sessionStorage: Object.create({ clear() {} }),
  navigator: { locks: createLockManager(), language: 'en', platform: 'Linux' },
  chrome: {
    storage: { local: storageArea(), managed: storageArea() },
    runtime: { sendMessage: async () => ({ value: undefined }) },
  },
};
for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);

// The early picture is painted on the page before the editor loads.
vi.mock('../../src/editor/open/early-picture.ts', () => ({
  earlyPicture: undefined,
  takeHeldKeys: () => [],
}));

const { newCapture } = await import('../../src/core/capture/capture.ts');
const { viewport } = await import('../../src/editor/canvas/camera.ts');
const { picture, stored, whenSaved } = await import('../../src/editor/document/stored.ts');
const { watchKeyboard } = await import('../../src/editor/shortcuts/keyboard.ts');
const { chooseTool } = await import('../../src/editor/tools/active-tool.ts');
const { frameHandles } = await import('../../src/editor/tools/frame-handles.ts');
const { finishGesture, startGesture, updateGesture } = await import('../../src/editor/tools/gesture.ts');
const { redactPicture } = await import('../../src/services/redaction/picture.ts');
const { addCapture, loadCapture } = await import('../../src/services/store/captures.ts');

// The handles of a frame are Konva's, and are tested in the browser.
frameHandles.value = 'failed';
viewport.value = { width: 1200, height: 800, pixelRatio: 1 };
watchKeyboard();

/** Opens a white picture of 600 × 400. */
export async function openBlankPicture() {
  await whenSaved();
  const id = crypto.randomUUID();
  const capture = newCapture(id, { id, width: 600, height: 400, scale: 1 }, { title: '', url: '' });
  await addCapture(capture, undefined);
  const bitmap = new Canvas(600, 400);
  Object.assign(bitmap.getContext('2d'), { fillStyle: 'white' }).fillRect(0, 0, 600, 400);
  stored.value = { capture, bitmap };
  chooseTool('pen');
}

/** Presses the pointer at the first place and moves it through the others, without a release. */
export function hold(places, modifiers = {}) {
  const [first, ...rest] = places.map(([x, y]) => ({
    point: { x, y },
    shift: false,
    tolerance: 6,
    ...modifiers,
  }));
  startGesture(first);
  for (const input of rest) updateGesture(input);
}

export const release = finishGesture;

export function drag(tool, places, modifiers) {
  if (tool) chooseTool(tool);
  hold(places, modifiers);
  release();
}

/** Presses a chord such as `Ctrl+Shift+Z`. */
export function press(chord) {
  const parts = chord.split(/\+(?!$)/);
  const keys = { key: parts.at(-1), ctrlKey: parts.includes('Ctrl'), shiftKey: parts.includes('Shift') };
  windowEvents.dispatchEvent(Object.assign(new Event('keydown'), keys));
}

export const exported = () => decodePng(redactPicture(picture.value).flatten().toBuffer('image/png'));

/** Each stored mark as the coordinates of its points and its rotation. */
export async function storedMarks() {
  await whenSaved();
  const { shapes } = await loadCapture(picture.value.capture.id);
  return shapes.map(({ points, rotation = 0 }) =>
    [...points.flatMap(({ x, y }) => [x, y]), rotation].map(Math.round),
  );
}
