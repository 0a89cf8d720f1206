/** How many zero crossings of the filter lie on each side of a sample. */
const LOBES = 6;
/** The filter is looked up at this many places between two input samples. */
const STEPS = 32;

const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));

/**
 * Resamples with a Lanczos filter. Web Audio only interpolates a buffer, which folds high pitches down into the
 * range of speech.
 */
export function resample(input: Float32Array, fromRate: number, toRate: number): Float32Array {
  const ratio = fromRate / toRate;
  const width = Math.max(1, ratio);
  const reach = LOBES * width;
  const weights = Float32Array.from({ length: reach * STEPS + 2 }, (_, step) => {
    const x = step / STEPS / width;
    return (sinc(x) * sinc(x / LOBES)) / width;
  });
  const output = new Float32Array(Math.floor(input.length / ratio));
  for (let index = 0; index < output.length; index++) {
    const centre = index * ratio;
    const last = Math.min(input.length - 1, centre + reach);
    let sum = 0;
    for (let at = Math.max(0, Math.ceil(centre - reach)); at <= last; at++)
      sum += (input[at] ?? 0) * (weights[Math.round(Math.abs(at - centre) * STEPS)] ?? 0);
    output[index] = sum;
  }
  return output;
}
