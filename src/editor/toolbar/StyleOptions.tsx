import { PaintBucket } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Style } from '../../core/shapes/shape.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Choice } from '../../ui/components/Choice.tsx';

const COLOURS = {
  Red: '#FF0000',
  Orange: '#FF8A00',
  Yellow: '#FFD60A',
  Green: '#16A34A',
  Blue: '#1D6BFF',
  Purple: '#9333EA',
  Black: '#111111',
  White: '#FFFFFF',
};
const WIDTHS = { Thin: 2, Medium: 4, Thick: 8 };
const TEXT_SIZES = { Small: 14, Medium: 20, Large: 30, Huge: 46 };
const LOOKS = { Soft: 'soft', Mosaic: 'mosaic', Solid: 'solid' } as const;

interface Props {
  options: ReadonlySet<keyof Style>;
  /** The sizes in this style are in CSS pixels. */
  style: Style;
  onChange(changed: Partial<Style>): void;
}

export function StyleOptions({ options, style, onChange }: Props): VNode {
  return (
    <>
      {options.has('colour') && (
        <div class="toolbar-group">
          <Choice
            label="Colour"
            choices={COLOURS}
            value={style.colour}
            onChange={(colour) => onChange({ colour })}
            renderIcon={(colour) => <span class="swatch" style={{ background: colour }} />}
          />
          <input
            type="color"
            class={Object.values(COLOURS).includes(style.colour) ? 'custom-colour' : 'custom-colour in-use'}
            aria-label="Custom colour"
            title="Custom colour"
            value={style.colour.toLowerCase()}
            onChange={({ currentTarget }) => onChange({ colour: currentTarget.value.toUpperCase() })}
          />
        </div>
      )}
      {options.has('width') && (
        <Choice
          label="Width"
          choices={WIDTHS}
          value={style.width}
          onChange={(width) => onChange({ width })}
          renderIcon={(width) => <span class="nib" style={{ height: `${width}px` }} />}
        />
      )}
      {options.has('textSize') && (
        <Choice
          label="Size"
          choices={TEXT_SIZES}
          value={style.textSize}
          onChange={(textSize) => onChange({ textSize })}
          renderIcon={(size) => <b style={{ fontSize: `${7 + size / 3.5}px` }}>A</b>}
        />
      )}
      {options.has('look') && (
        <Choice label="Look" choices={LOOKS} value={style.look} onChange={(look) => onChange({ look })} />
      )}
      {options.has('filled') && (
        <Button
          label="Fill"
          icon={PaintBucket}
          variant="quiet"
          aria-pressed={style.filled}
          onClick={() => onChange({ filled: !style.filled })}
        />
      )}
    </>
  );
}
