import type { Rect } from '../../core/geometry/geometry.ts';
import { type Box, cut, type Level, type Look } from './box.ts';

const TOP_LAYER = 2 ** 32;

export const isBlurring = (filter: string): boolean => Number(/blur\(([\d.]+)/.exec(filter)?.[1]) >= 2;

const containsFixed = (style: CSSStyleDeclaration): boolean =>
  [style.transform, style.translate, style.scale, style.filter, style.backdropFilter, style.perspective].some(
    (value) => value !== 'none',
  ) ||
  /paint|layout|strict|content/.test(style.contain) ||
  style.willChange.includes('transform');

const obscures = ({ filter, clip, clipPath, position }: CSSStyleDeclaration): boolean =>
  isBlurring(filter) ||
  /^(inset\((50|100)%|circle\(0(px|%)?[ )])/.test(clipPath) ||
  (/absolute|fixed/.test(position) && /^rect\(([01]px,? ?){4}\)/.test(clip));

function overflowClip(
  { element, rect, parent }: Box,
  style: CSSStyleDeclaration,
  outer?: Rect,
): Rect | undefined {
  const { documentElement, body } = element.ownerDocument;
  // The root's overflow belongs to the window, and so does the body's unless the root has its own.
  const isOfWindow =
    element === documentElement || (element === body && parent?.look?.style.overflow === 'visible');
  if (!outer || isOfWindow || style.display === 'contents') return outer;
  if (style.display === 'inline' && !('contentDocument' in element)) return outer;
  const across = style.overflowX === 'visible' ? outer : rect;
  const down = style.overflowY === 'visible' ? outer : rect;
  return cut({ x: across.x, width: across.width, y: down.y, height: down.height }, outer);
}

function levelsOf(box: Box, style: CSSStyleDeclaration, around: Look): Pick<Look, 'layer' | 'context'> {
  const isPositioned = style.position !== 'static';
  const hasZ = style.zIndex !== 'auto' && (isPositioned || /flex|grid/.test(around.style.display));
  const isContext =
    hasZ ||
    containsFixed(style) ||
    /fixed|sticky/.test(style.position) ||
    style.opacity !== '1' ||
    style.isolation === 'isolate' ||
    'contentDocument' in box.element;
  if (!isContext && !isPositioned) return around;
  const layer = [...around.context, [hasZ ? Number(style.zIndex) : 0, box] satisfies Level];
  return { layer, context: isContext ? layer : around.context };
}

/** The clip, opacity and stacking that a document's root and its top layer inherit from the frame around them. */
function rootLook(box: Box, style: CSSStyleDeclaration, screen: Rect): Look {
  let frame = box.parent;
  while (frame?.element.ownerDocument === box.element.ownerDocument) frame = frame.parent;
  const { opacity = 1, layer = [], isObscured } = frame?.look ?? {};
  const clip = frame ? frame.look?.shown : screen;
  return {
    style,
    opacity,
    isObscured,
    layer,
    context: layer,
    clips: { flow: clip, absolute: clip, fixed: clip },
  };
}

/**
 * Follows CSS's rules for clipping and stacking. The browser's own hit test cannot serve: it ignores
 * the page while our dialog is open, and it cannot tell a clear cover from an opaque one.
 */
export function clipAndStackingOf(box: Box, screen: Rect): Look {
  if (box.look) return box.look;
  const { element, parent } = box;
  const style = getComputedStyle(element);
  const inherited = parent && clipAndStackingOf(parent, screen);
  const isOnTop = element.matches(':modal, :popover-open');
  const around =
    inherited && !isOnTop && element !== element.ownerDocument.documentElement
      ? inherited
      : rootLook(box, style, screen);
  const { position } = style;
  const outer = around.clips[position === 'fixed' || position === 'absolute' ? position : 'flow'];
  const flow = overflowClip(box, style, outer);
  const fixed = containsFixed(style) ? flow : around.clips.fixed;
  const absolute = containsFixed(style) || position !== 'static' ? flow : around.clips.absolute;
  const top: Level[] = [...around.context, [TOP_LAYER, box]];
  const { layer, context } = isOnTop ? { layer: top, context: top } : levelsOf(box, style, around);
  const opacity = around.opacity * Number(style.opacity);
  box.look = {
    style,
    shown: cut(box.rect, outer),
    clips: { flow, absolute, fixed },
    opacity,
    isObscured: around.isObscured || obscures(style),
    layer,
    context,
  };
  return box.look;
}
