export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];

export const median = (values) => percentile(values, 0.5);

const verdict = (value, target) => `${value <= target ? 'within' : 'MISSES'} the target of ${target}`;

export function reportRatio(what, ours, base, target, unit = 'ms') {
  const ratio = ours / base;
  console.log(
    `${what}: ${ours.toFixed(1)} ${unit} against ${base.toFixed(1)}, ${ratio.toFixed(2)} ×, ${verdict(ratio, target)}`,
  );
}

export const reportSeconds = (what, seconds, target) =>
  console.log(`${what}: ${seconds.toFixed(3)} s, ${verdict(seconds, target)}`);

export const reportMilliseconds = (what, milliseconds, target) =>
  console.log(`${what}: ${milliseconds.toFixed(1)} ms, ${verdict(milliseconds, target)}`);
