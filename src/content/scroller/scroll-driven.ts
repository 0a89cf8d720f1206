import type { Override } from './override.ts';

const TIMING_KEYS = new Set(['offset', 'computedOffset', 'easing', 'composite']);

const stopped = new WeakSet<Animation>();

/** The styles at the last of the effect's most opaque keyframes. */
function clearestFrame(effect: KeyframeEffect, target: Element): Keyframe {
  const keyframes = effect.getKeyframes();
  const names = keyframes.flatMap(Object.keys).filter((name) => !TIMING_KEYS.has(name));
  const offsets = [0, ...keyframes.map(({ computedOffset }) => computedOffset), 1];
  const style = getComputedStyle(target);
  // A keyframe that is left out stands for the element's own style, which shows only without the effect.
  effect.target = null;
  const probe = target.animate(keyframes, { duration: 1, fill: 'both' });
  probe.pause();
  const frames = offsets.map((offset) => {
    probe.currentTime = offset;
    const values = names.map((name) => [name, Reflect.get(style, name) ?? style.getPropertyValue(name)]);
    return { opacity: Number(style.opacity), values };
  });
  probe.cancel();
  effect.target = target;
  return Object.fromEntries(frames.sort((a, b) => a.opacity - b.opacity).at(-1)?.values ?? []);
}

/** Holds each CSS scroll-driven animation where it shows its element best, so that no shot catches it half way. */
export function stopScrollDriven(
  owner: Document,
  override: Override,
  isPinned: (element: Element) => boolean,
): void {
  for (const animation of owner.getAnimations()) {
    const { timeline } = animation;
    const effect = animation.effect as KeyframeEffect | null;
    if (!timeline || !('source' in timeline) || stopped.has(animation)) continue;
    stopped.add(animation);
    if (effect?.target && !effect.pseudoElement && !isPinned(effect.target))
      override(effect.target, clearestFrame(effect, effect.target));
  }
}
