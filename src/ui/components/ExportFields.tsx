import type { VNode } from 'preact';
import {
  type ExportOptions,
  FORMATS,
  type Format,
  MIN_QUALITY,
  type Paper,
} from '../../core/export/options.ts';
import { Choice } from './Choice.tsx';
import './export-fields.css';

const FORMAT_CHOICES = Object.fromEntries(
  Object.entries(FORMATS).map(([format, { label }]) => [label, format as Format]),
);
const PAPER_CHOICES: Record<string, Paper> = { 'One page': 'fit', A4: 'a4', Letter: 'letter' };

interface Props {
  options: ExportOptions;
  onChange(options: ExportOptions): void;
}

/** The choice of format, with only the options that the chosen one has. */
export function ExportFields({ options, onChange }: Props): VNode {
  const change = (changed: Partial<ExportOptions>): void => onChange({ ...options, ...changed });
  return (
    <div class="export-fields">
      <span>Format</span>
      <Choice
        label="Format"
        choices={FORMAT_CHOICES}
        value={options.format}
        onChange={(format) => change({ format })}
      />
      {FORMATS[options.format].hasQuality && (
        <>
          <span>Quality</span>
          <div class="quality">
            <input
              type="range"
              aria-label="Quality"
              min={MIN_QUALITY}
              max={100}
              value={options.quality}
              onInput={({ currentTarget }) => change({ quality: currentTarget.valueAsNumber })}
            />
            <span class="muted">{options.quality}%</span>
          </div>
        </>
      )}
      {options.format === 'pdf' && (
        <>
          <span>Paper</span>
          <Choice
            label="Paper"
            choices={PAPER_CHOICES}
            value={options.paper}
            onChange={(paper) => change({ paper })}
          />
        </>
      )}
    </div>
  );
}
