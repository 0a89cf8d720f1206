import type { VNode } from 'preact';
import { DEFAULT_BACKGROUND } from '../../core/backdrop/background.ts';
import { Choice } from '../../ui/components/Choice.tsx';

type Colours = readonly string[];

const FILLS: Readonly<Record<string, Colours>> = {
  Violet: DEFAULT_BACKGROUND.colours,
  Ocean: ['#1D4ED8', '#0EA5E9', '#99F6E4'],
  Sunset: ['#E11D74', '#FB7150', '#FDD87A'],
  Meadow: ['#047857', '#34C38F', '#E2F7A1'],
  Midnight: ['#0B1026', '#27226B', '#6B2C85'],
  Graphite: ['#414856', '#12151C'],
  Peach: ['#FFEAD5', '#FBCFE8'],
  Mist: ['#DDF1FE', '#DDD6FE'],
  Paper: ['#F3F1EC'],
  'Plain White': ['#FFFFFF'],
  'Plain Black': ['#111111'],
  Transparent: [],
};

const renderSwatch = (colours: Colours): VNode =>
  colours.length > 0 ? (
    <span
      class="fill-swatch"
      style={{ background: `linear-gradient(135deg, ${colours[0]} 0, ${colours})` }}
    />
  ) : (
    <span class="fill-swatch transparent" />
  );

interface Props {
  colours: Colours;
  onPreview(colours: Colours): void;
  onChange(colours: Colours): void;
}

/** Ready-made fills, and two colour fields: the first alone gives a plain colour, and the second makes it a gradient. */
export function FillChoice({ colours, onPreview, onChange }: Props): VNode {
  const [from = '#FFFFFF', to = from] = [colours[0], colours.at(-1)];
  const field = (label: string, value: string, coloursWith: (colour: string) => Colours): VNode => (
    <label>
      <input
        type="color"
        value={value.toLowerCase()}
        onInput={({ currentTarget }) => onPreview(coloursWith(currentTarget.value.toUpperCase()))}
        onChange={({ currentTarget }) => onChange(coloursWith(currentTarget.value.toUpperCase()))}
      />
      {label}
    </label>
  );
  return (
    <div class="fills">
      <Choice
        label="Fill"
        choices={FILLS}
        value={Object.values(FILLS).find((fill) => fill.join() === colours.join()) ?? colours}
        onChange={onChange}
        renderIcon={renderSwatch}
      />
      <div class="own-colours">
        {field('Own colour', from, (colour) => [colour])}
        {field('Fade to', to, (colour) => [from, colour])}
      </div>
    </div>
  );
}
