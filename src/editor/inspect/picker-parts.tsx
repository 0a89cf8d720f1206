import type { VNode } from 'preact';
import { shift } from '../../core/geometry/geometry.ts';
import { contrastRatio, contrastVerdict, formatRatio } from '../../core/inspect/contrast.ts';
import { type Rgb, toHex } from '../../core/shapes/colour.ts';
import { Button } from '../../ui/components/Button.tsx';
import { toView, viewport } from '../canvas/camera.ts';
import { copyColour, pickerPixels, picks } from './picker-tool.ts';
import { probe } from './probe.ts';
import './picker.css';

/** The loupe shows this many pixels on each side of the one under the pointer. */
const REACH = 5;
const OFFSETS = Array.from({ length: 2 * REACH + 1 }, (_, index) => index - REACH);
/** With less room than this to the right or below, in CSS pixels, the loupe changes sides. */
const ROOM = 150;

/** The pixels around the probe, enlarged, so that one stroke of a letter can be picked. */
export function PickerLoupe(): VNode | null {
  const [point, read] = [probe.value, pickerPixels.value];
  const colour = point && read(point);
  if (!point || !colour) return null;
  const { left, top } = toView(point);
  const side = (room: number): string => (room < ROOM ? 'calc(-100% - 14px)' : '14px');
  const translate = `${side(viewport.value.width - left)} ${side(viewport.value.height - top)}`;
  const cells = OFFSETS.flatMap((y) =>
    OFFSETS.map((x) => {
      const cell = read(shift(point, x, y));
      return <rect key={`${x} ${y}`} x={x} y={y} width="1" height="1" fill={cell ? toHex(cell) : 'none'} />;
    }),
  );
  return (
    <div class="picker-loupe" style={{ left: `${left}px`, top: `${top}px`, translate }}>
      <svg viewBox={`${-REACH} ${-REACH} ${OFFSETS.length} ${OFFSETS.length}`} aria-hidden="true">
        {cells}
        <rect width="1" height="1" fill="none" stroke="#FFFFFF" stroke-width="0.4" />
        <rect width="1" height="1" fill="none" stroke="#111111" stroke-width="0.2" />
      </svg>
      {toHex(colour)}
    </div>
  );
}

function PickedColour({ colour }: { colour: Rgb }): VNode {
  const hex = toHex(colour);
  return (
    <Button
      label={hex}
      title={`Copy ${hex}`}
      variant="quiet"
      class="picked-colour"
      onClick={() => copyColour(hex)}
    >
      <span class="swatch" style={{ background: hex }} />
    </Button>
  );
}

function Contrast({ text, ground }: { text: Rgb; ground: Rgb }): VNode {
  const ratio = contrastRatio(text, ground);
  return (
    <span class="contrast">
      <svg viewBox="0 0 34 24" aria-hidden="true" style={{ background: toHex(ground) }}>
        <text x="17" y="17" text-anchor="middle" fill={toHex(text)}>
          Aa
        </text>
      </svg>
      <b>{formatRatio(ratio)}</b>
      <span class="muted">{contrastVerdict(ratio)}</span>
    </span>
  );
}

export function PickerOptions(): VNode {
  const [first, second] = picks.value;
  if (!first) return <span class="muted">Click to copy a colour. Pick two to see their contrast.</span>;
  return (
    <>
      <div class="toolbar-group">
        <PickedColour colour={first} />
        {second && <PickedColour colour={second} />}
      </div>
      {second ? (
        <Contrast text={first} ground={second} />
      ) : (
        <span class="muted">Pick another to see their contrast.</span>
      )}
    </>
  );
}

export { MeasureScale } from './MeasureScale.tsx';
