import { batch } from '@preact/signals';
import type { Background } from '../../core/backdrop/background.ts';
import { exportArea } from '../../core/capture/capture.ts';
import { sizeProblem } from '../../core/limits.ts';
import { announce } from '../../ui/state/announce.ts';
import { changeSettings } from '../../ui/state/settings.ts';
import { commit } from '../document/editing.ts';
import { dropPreview, preview } from '../document/preview.ts';
import { picture } from '../document/stored.ts';

const problemWith = (background: Background): string | undefined =>
  picture.value && sizeProblem(exportArea({ ...picture.value.capture, background }));

/** Shows a style while a slider or a colour is being dragged. */
export function previewBackground(background: Background): void {
  if (!problemWith(background)) preview.value = () => ({ background });
}

/** Sets the style as one undo step, and remembers it for the next picture. */
export function applyBackground(background: Background): void {
  const problem = problemWith(background);
  batch(() => {
    dropPreview();
    if (problem) return announce(`That background would make the picture too large. ${problem}`, 'failure');
    commit(() => ({ background }));
    changeSettings({ lastBackground: background });
  });
}

export const removeBackground = (): void => commit(() => ({ background: null }));
