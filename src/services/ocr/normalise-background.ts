const REACH = 12;
/** Grey text has to end up darker than the threshold that finds the lines. */
const GAIN = 1.4;

function brightnessOf({ data }: ImageData): Uint8Array {
  const brightness = new Uint8Array(data.length / 4);
  for (let index = 0; index < brightness.length; index++) {
    const [red, green, blue] = [data[index * 4] ?? 0, data[index * 4 + 1] ?? 0, data[index * 4 + 2] ?? 0];
    brightness[index] = (77 * red + 150 * green + 29 * blue) >> 8;
  }
  return brightness;
}

/** For each row, how many rows up to it are all of one brightness. */
function blankRuns(brightness: Uint8Array, width: number): Uint32Array {
  const runs = new Uint32Array(brightness.length / width);
  for (let y = 0; y < runs.length; y++) {
    const row = brightness.subarray(y * width, (y + 1) * width);
    if (row.some((value) => value !== row[0])) continue;
    runs[y] = 1 + (row[0] === brightness[(y - 1) * width] ? (runs[y - 1] ?? 0) : 0);
  }
  return runs;
}

/**
 * Redraws any text as dark on white, in place, even where light and dark panes lie side by side. A pixel's
 * ground is the median of its neighbourhood, kept in a histogram that slides along each row.
 */
export function normaliseBackground(image: ImageData): void {
  const { width, height, data } = image;
  const brightness = brightnessOf(image);
  const blank = blankRuns(brightness, width);
  const counts = new Int32Array(256);
  for (let y = 0; y < height; y++) {
    let [median, darker, total] = [0, 0, 0];
    const [top, end] = [Math.max(0, y - REACH), Math.min(height, y + REACH + 1)];
    if ((blank[end - 1] ?? 0) >= end - top) {
      data.fill(255, 4 * y * width, 4 * (y + 1) * width);
      continue;
    }
    const countColumn = (x: number, change: number): void => {
      if (x < 0 || x >= width) return;
      for (let row = top + (x & 1); row < end; row += 2) {
        const value = brightness[row * width + x] ?? 0;
        counts[value] = (counts[value] ?? 0) + change;
        total += change;
        if (value < median) darker += change;
      }
    };
    counts.fill(0);
    for (let x = 0; x < REACH; x++) countColumn(x, 1);
    for (let x = 0; x < width; x++) {
      countColumn(x + REACH, 1);
      countColumn(x - REACH - 1, -1);
      while (darker > total / 2) darker -= counts[--median] ?? 0;
      while (median < 255 && darker + (counts[median] ?? 0) <= total / 2) darker += counts[median++] ?? 0;
      const index = y * width + x;
      const shade = 255 - GAIN * Math.abs((brightness[index] ?? 0) - median);
      data[index * 4] = data[index * 4 + 1] = data[index * 4 + 2] = shade;
    }
  }
}
