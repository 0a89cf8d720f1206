/** Overrides styles of an element, and returns the animation that does so. */
export type Override = (element: Element, styles: Keyframe) => Animation;

/**
 * Overrides styles with paused animations, until `signal` aborts. An animation outranks the inline styles
 * that a library goes on writing, and leaves no trace in the page.
 */
export function startOverriding(signal: AbortSignal): Override {
  const animations: Animation[] = [];
  signal.addEventListener('abort', () => {
    for (const animation of animations) animation.cancel();
  });
  return (element, styles) => {
    signal.throwIfAborted();
    const animation = element.animate([styles], { duration: 1, fill: 'both' });
    animation.persist();
    animation.pause();
    animation.currentTime = 1;
    animations.push(animation);
    return animation;
  };
}
