import type { VideoSample } from 'mediabunny';
import { fitInside, type Size } from '../../../core/geometry/geometry.ts';
import { createContext } from '../../render/canvas.ts';

/**
 * A decoded frame at the clip's size, as `fitFrame` gives it to the player. A phone stores its frames lying on their
 * side, and `sample.toVideoFrame()` would leave them so.
 */
export function uprightFrame(sample: VideoSample, size: Size): ImageBitmap {
  const context = createContext(size);
  const { x, y, width, height } = fitInside(
    { width: sample.displayWidth, height: sample.displayHeight },
    size,
  );
  context.fillRect(0, 0, size.width, size.height);
  sample.draw(context, x, y, width, height);
  return context.canvas.transferToImageBitmap();
}

/** Whether a decoded frame is upright and of this size as it is, so that its planes can be used without painting it. */
export function isAlreadyUpright(sample: VideoSample, { width, height }: Size): boolean {
  const sizes = [sample.visibleRect, { width: sample.displayWidth, height: sample.displayHeight }];
  return (
    !sample.rotation && !sample.flip && sizes.every((size) => size.width === width && size.height === height)
  );
}
