import { visibleArea } from '../../core/capture/capture.ts';
import { kindOf } from '../../core/shapes/registry.ts';
import {
  DEFAULT_STYLE,
  type Shape,
  type StrokePoint,
  type Style,
  scaleStyle,
} from '../../core/shapes/shape.ts';
import { changeSettings, settings } from '../../ui/state/settings.ts';
import { picture } from '../document/stored.ts';

const styleGroupOf = (kind: string): string => (kindOf({ kind }).ownStyle ? kind : 'shared');

/** The remembered style for a kind of shape, in CSS pixels. */
export const styleFor = (kind: string): Style =>
  settings.value.styles[styleGroupOf(kind)] ?? { ...DEFAULT_STYLE, ...kindOf({ kind }).ownStyle };

export function rememberStyle(kind: string, changed: Partial<Style>): void {
  changeSettings({
    styles: { ...settings.value.styles, [styleGroupOf(kind)]: { ...styleFor(kind), ...changed } },
  });
}

export const sourceScale = (): number => picture.value?.capture.source.scale ?? 1;

export const newShape = (kind: string, ...points: [StrokePoint, ...StrokePoint[]]): Shape => ({
  id: crypto.randomUUID(),
  kind,
  points,
  style: scaleStyle(styleFor(kind), sourceScale()),
});

/** A newly dragged shape, as its kind lays it out on the picture. */
export const placed = (shape: Shape): Shape =>
  (picture.value && kindOf(shape).place?.(shape, visibleArea(picture.value.capture))) ?? shape;
