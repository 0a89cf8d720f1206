import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import { clampPoint, grow, type Point, shift } from '../../core/geometry/geometry.ts';
import type { PixelReader } from '../../core/inspect/edges.ts';
import type { Shape } from '../../core/shapes/shape.ts';
import { pixelReader } from '../../services/render/read-pixels.ts';
import { shownArea, toImage, viewCentre } from '../canvas/camera.ts';
import { atPlayedFrame } from '../document/frame.ts';
import { picture } from '../document/stored.ts';
import { activeToolName } from '../tools/active-tool.ts';

/** The point being inspected. The pointer and the arrow keys both move it. */
export const probe = signal<Point | undefined>(undefined);

export const probeOrCentre = (): Point => probe.value ?? toImage(viewCentre());

export function nudgeProbe(dx: number, dy: number): void {
  probe.value = clampPoint(shift(probeOrCentre(), dx, dy), grow(shownArea.value, -0.5));
}

/** Reads the picture or the clip's frame as it is shown, with the marks that pass a test. */
export const shownPixels = (isPainted: (shape: Shape) => boolean): ReadonlySignal<PixelReader> =>
  computed(() => {
    if (!picture.value) return () => undefined;
    const { capture } = picture.value;
    return pixelReader({
      ...atPlayedFrame(picture.value),
      capture: { ...capture, shapes: capture.shapes.filter(isPainted) },
    });
  });

effect(() => {
  void activeToolName.value;
  probe.value = undefined;
});
