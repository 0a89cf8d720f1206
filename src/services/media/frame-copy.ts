/** Makes a new frame with the same pixels. */
export type Copy = (timestamp: number) => VideoFrame;

/**
 * A screen's frames are YUV, in a narrower range of brightness than a canvas's. A clip states only one
 * range, so it would flicker if they were repeated through a canvas. Undefined for any other kind of frame.
 */
export async function copyPixels(frame: VideoFrame): Promise<Copy | undefined> {
  const { format, visibleRect, displayWidth, displayHeight } = frame;
  if ((format !== 'I420' && format !== 'NV12') || !visibleRect) return undefined;
  const colorSpace = frame.colorSpace.toJSON();
  const pixels = new ArrayBuffer(frame.allocationSize());
  const layout = await frame.copyTo(pixels);
  const size = {
    codedWidth: visibleRect.width,
    codedHeight: visibleRect.height,
    displayWidth,
    displayHeight,
  };
  return (timestamp) => new VideoFrame(pixels, { format, layout, colorSpace, timestamp, ...size });
}
