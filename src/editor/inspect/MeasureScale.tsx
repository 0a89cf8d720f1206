import type { VNode } from 'preact';
import { pixelRatioOf } from '../../core/capture/capture.ts';
import { commit } from '../document/editing.ts';
import { picture } from '../document/stored.ts';

const USUAL_RATIOS = [1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4];

/** The measurements that are on the picture change with it, so that no two disagree. */
const setRatio = (pixelRatio: number): void =>
  commit(({ shapes }) => ({
    pixelRatio,
    shapes: shapes.map((shape) => (shape.kind === 'measure' ? { ...shape, pixelRatio } : shape)),
  }));

export function MeasureScale(): VNode {
  const ratio = picture.value ? pixelRatioOf(picture.value.capture) : 1;
  const others = USUAL_RATIOS.filter((usual) => Math.abs(usual - ratio) > 0.005);
  return (
    <label class="measure-scale" title="How many of the picture’s pixels count as one">
      Scale
      <select value={ratio} onChange={({ currentTarget }) => setRatio(Number(currentTarget.value))}>
        {[ratio, ...others]
          .sort((a, b) => a - b)
          .map((choice) => (
            <option key={choice} value={choice}>{`${Number(choice.toFixed(2))}×`}</option>
          ))}
      </select>
    </label>
  );
}
