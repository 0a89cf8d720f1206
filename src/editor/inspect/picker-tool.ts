import { signal } from '@preact/signals';
import type { Point } from '../../core/geometry/geometry.ts';
import { contrastRatio, contrastVerdict, formatRatio } from '../../core/inspect/contrast.ts';
// biome-ignore lint/style/noRestrictedImports: a colour is read from the flattened picture, under no blur
import { asRedacted } from '../../core/redaction/brand.ts';
import { type Rgb, toHex } from '../../core/shapes/colour.ts';
import { copyText } from '../../ui/actions/copy-text.ts';
import type { Tool } from '../tools/tool.ts';
import { nudgeProbe, probe, probeOrCentre, shownPixels } from './probe.ts';

export const copyColour = (hex: string, message?: string): Promise<void> =>
  copyText(asRedacted(hex), message);

export const pickerPixels = shownPixels(() => true);

/** The last two colours that were picked, the older first. */
export const picks = signal<readonly Rgb[]>([]);

function pickAt(point: Point): void {
  const [colour, previous] = [pickerPixels.value(point), picks.value.at(-1)];
  if (!colour) return;
  picks.value = previous ? [previous, colour] : [colour];
  const ratio = previous && contrastRatio(previous, colour);
  const contrast = ratio ? `. Contrast ${formatRatio(ratio)}. ${contrastVerdict(ratio)}.` : '';
  copyColour(toHex(colour), `Copied! ${toHex(colour)}${contrast}`);
}

export const pickerTool: Tool = {
  label: 'Colour Picker',
  key: 'i',
  icon: 'M12 8l-8 8v4h4l8-8M10 6l8 8M13 9l4.5-4.5a1.5 1.5 0 0 1 2 2L15 11',
  isInMenu: true,
  press({ point: pressed }) {
    probe.value = pressed;
    return {
      drag({ point }) {
        probe.value = point;
      },
      finish: () => pickAt(probeOrCentre()),
    };
  },
  hover(input) {
    probe.value = input?.point;
  },
  nudge: nudgeProbe,
  enter: () => pickAt(probeOrCentre()),
  cursor: () => 'crosshair',
};
