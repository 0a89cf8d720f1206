import type { Box } from './box.ts';
import { inSlices } from './slices.ts';
import { walkPage } from './walk.ts';

function* nothing(): Generator<void, never[]> {
  yield;
  return [];
}

export const surveyPage = (): Promise<{ boxes: Box[] }> =>
  inSlices(walkPage({ element: nothing, text: nothing }));
