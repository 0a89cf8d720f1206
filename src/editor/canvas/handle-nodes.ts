import type Konva from 'konva';
import { Circle } from 'konva/lib/shapes/Circle';
import { Rect as Box } from 'konva/lib/shapes/Rect';
import { visibleArea } from '../../core/capture/capture.ts';
import { bottom, type Rect, rectFromEdges, right } from '../../core/geometry/geometry.ts';
import { shownCorner } from '../../core/shapes/frame.ts';
import { rotationOf, uprightBounds } from '../../core/shapes/registry.ts';
import type { Shape } from '../../core/shapes/shape.ts';
import { shownPicture } from '../document/preview.ts';
import { selectedShapes } from '../document/selection.ts';
import { activeToolName } from '../tools/active-tool.ts';
import { dragHandles } from '../tools/drag-handles.ts';
import { marquee } from '../tools/select.ts';
import { snapGuides } from '../tools/snapping.ts';
import { shownArea, toView, viewScale } from './camera.ts';

export const ACCENT = '#6366F1';
const GUIDE = '#EC4899';

function rectNode(rect: Rect, config: Konva.RectConfig): Konva.Shape {
  const { left, top } = toView(rect);
  const [width, height] = [rect.width * viewScale.value, rect.height * viewScale.value];
  return new Box({ x: left, y: top, width, height, strokeWidth: 1, ...config });
}

function cropNodes(crop: Rect): Konva.Shape[] {
  const whole = shownArea.value;
  const outside = [
    rectFromEdges(0, 0, whole.width, crop.y),
    rectFromEdges(0, bottom(crop), whole.width, whole.height),
    rectFromEdges(0, crop.y, crop.x, bottom(crop)),
    rectFromEdges(right(crop), crop.y, whole.width, bottom(crop)),
  ];
  return [
    ...outside.map((side) => rectNode(side, { fill: '#0B0D1499' })),
    rectNode(crop, { stroke: ACCENT, strokeWidth: 2 }),
  ];
}

function outlineNode(shape: Shape): Konva.Shape {
  const outline = { ...uprightBounds(shape), ...shownCorner(shape) };
  return rectNode(outline, { stroke: ACCENT, dash: [4, 4], rotation: rotationOf(shape) });
}

function selectionNodes(): Konva.Shape[] {
  const shapes = selectedShapes.value;
  return [
    ...(shapes.length > 1 ? shapes.map(outlineNode) : []),
    ...snapGuides.value.map((guide) => rectNode(guide, { stroke: GUIDE })),
    ...(marquee.value ? [rectNode(marquee.value, { stroke: ACCENT, fill: `${ACCENT}22` })] : []),
  ];
}

/**
 * Returns the outlines and handles over the picture. They are in view pixels, so their size is the same at
 * any zoom.
 */
export function handleNodes(): Konva.Shape[] {
  const capture = shownPicture.value?.capture;
  if (!capture) return [];
  const dots = dragHandles.value.map(({ at }) => {
    const { left, top } = toView(at);
    return new Circle({ x: left, y: top, radius: 4.5, fill: '#FFFFFF', stroke: ACCENT, strokeWidth: 1.5 });
  });
  return [...(activeToolName.value === 'crop' ? cropNodes(visibleArea(capture)) : selectionNodes()), ...dots];
}
