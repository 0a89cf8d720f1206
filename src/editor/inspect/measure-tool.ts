import { effect } from '@preact/signals';
import { pixelRatioOf } from '../../core/capture/capture.ts';
import { distance, type Point } from '../../core/geometry/geometry.ts';
import { snapEnds, spansAt } from '../../core/inspect/edges.ts';
import { lengthLabel, measure } from '../../core/shapes/measure.ts';
import type { Shape } from '../../core/shapes/shape.ts';
import { announce } from '../../ui/state/announce.ts';
import { addShapes } from '../document/editing.ts';
import { draft } from '../document/preview.ts';
import { picture } from '../document/stored.ts';
import { activeToolName } from '../tools/active-tool.ts';
import { newShape, sourceScale } from '../tools/style.ts';
import type { PointerInput, Tool } from '../tools/tool.ts';
import { nudgeProbe, probe, probeOrCentre, shownPixels } from './probe.ts';

/** A measurement that is not kept yet has the colour of the handles, which no mark has by default. */
const HOVER_COLOUR = '#6366F1';

// Earlier measurements are left out, or their lines would count as edges.
const pixels = shownPixels(({ kind }) => kind !== 'measure');

function measurement(ends: [Point, Point] | undefined): Shape | undefined {
  if (!ends || distance(...ends) === 0) return undefined;
  const pixelRatio = picture.value && pixelRatioOf(picture.value.capture);
  return { ...newShape('measure', ...ends), scale: sourceScale(), pixelRatio };
}

const spanAt = (point: Point, isLonger: boolean): Shape | undefined =>
  measurement(spansAt(pixels.value, point)[isLonger ? 1 : 0]);

function previewSpan(isLonger: boolean): void {
  const span = probe.value && spanAt(probe.value, isLonger);
  draft.value = span && { ...span, style: { ...span.style, colour: HOVER_COLOUR } };
}

function announceLength(shape: Shape | undefined): void {
  if (shape) announce(lengthLabel(shape));
}

/** Where the dragged end of a kept measurement lands. The other end stays where it is. */
export function snapMeasuredEnd(fixed: Point, point: Point, input: PointerInput): Point {
  if (input.ctrl) return point;
  const [start, end] = snapEnds(pixels.value, [fixed, point], input.tolerance, input.shift);
  return { x: end.x === start.x ? fixed.x : end.x, y: end.y === start.y ? fixed.y : end.y };
}

export const measureTool: Tool = {
  ...measure.tool,
  press({ point: from, shift: isLonger }) {
    let shape = spanAt(from, isLonger);
    draft.value = shape;
    return {
      drag({ point, shift, ctrl, tolerance }) {
        shape = measurement(snapEnds(pixels.value, [from, point], ctrl ? 0 : tolerance, shift));
        draft.value = shape;
      },
      finish: () => announceLength(shape),
    };
  },
  hover(input) {
    probe.value = input?.point;
    previewSpan(input?.shift ?? false);
  },
  nudge(dx, dy) {
    nudgeProbe(dx, dy);
    previewSpan(false);
  },
  enter() {
    const shape = spanAt(probeOrCentre(), false);
    draft.value = undefined;
    if (shape) addShapes([shape]);
    announceLength(shape);
  },
  cursor: () => 'crosshair',
};

// The span under the pointer goes with the tool, or the next tool's gesture would keep it.
effect(() => {
  if (activeToolName.value !== 'measure') return;
  return () => {
    draft.value = undefined;
  };
});
