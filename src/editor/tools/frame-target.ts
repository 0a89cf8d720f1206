import { computed } from '@preact/signals';
import { visibleArea } from '../../core/capture/capture.ts';
import { corners, type Point, type Rect, rectAround } from '../../core/geometry/geometry.ts';
import { canRotate, type Frame, keepsRatio, resizeShape, rotateShape } from '../../core/shapes/frame.ts';
import type { Change } from '../document/editing.ts';
import { shownPicture } from '../document/preview.ts';
import { changingSelected, selectedShapes, selectionFrame } from '../document/selection.ts';
import { activeToolName } from './active-tool.ts';
import { cropTo, isOneSegment } from './drag-handles.ts';

/** What the handles of a frame act on: the selection or the crop. */
export interface FrameTarget {
  readonly frame: Frame;
  readonly keepsRatio: boolean;
  readonly snaps: boolean;
  resizeTo(from: Frame, box: Rect): Change;
  readonly rotateBy?: (pivot: Point, degrees: number) => Change;
}

const rotateBy = (pivot: Point, degrees: number): Change =>
  changingSelected((shape) => rotateShape(shape, pivot, degrees));

export const frameTarget = computed<FrameTarget | undefined>(() => {
  if (activeToolName.value === 'crop' && shownPicture.value) {
    return {
      frame: { box: visibleArea(shownPicture.value.capture), rotation: 0 },
      keepsRatio: false,
      snaps: false,
      resizeTo: (_, box) => cropTo(rectAround(corners(box))),
    };
  }
  const [frame, shapes] = [selectionFrame.value, selectedShapes.value];
  if (!frame || isOneSegment(shapes)) return undefined;
  return {
    frame,
    keepsRatio: keepsRatio(shapes),
    snaps: true,
    resizeTo: (from, box) => changingSelected((shape) => resizeShape(shape, from, box)),
    rotateBy: canRotate(shapes) ? rotateBy : undefined,
  };
});
