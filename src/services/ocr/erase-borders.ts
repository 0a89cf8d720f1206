const MIN_RULE_LENGTH = 80;
const THICKEST_RULE = 4;
const FAINTEST_INK = 235;
/** A drawn line keeps its shade, while the letters of a word do not. */
const SHADE_TOLERANCE = 10;

interface Rule {
  readonly y: number;
  readonly left: number;
  readonly right: number;
  readonly shade: number;
}

/**
 * Whitens the borders of fields and tables in a grey image, in place. Tesseract takes a box for a picture, and
 * skips the text in it.
 */
export function eraseBorders({ data, width, height }: Pick<ImageData, 'data' | 'width' | 'height'>): void {
  const shadeAt = (x: number, y: number): number =>
    x < 0 || x >= width ? 255 : (data[4 * (y * width + x)] ?? 255);
  const isInk = (x: number, y: number): boolean => shadeAt(x, y) <= FAINTEST_INK;
  const erase = (x: number, y: number): unknown =>
    data.fill(255, 4 * (y * width + x), 4 * (y * width + x) + 3);

  function isThin(x: number, y: number): boolean {
    let [top, end] = [y, y + 1];
    while (end - top <= THICKEST_RULE && isInk(x, top - 1)) top--;
    while (end - top <= THICKEST_RULE && isInk(x, end)) end++;
    return end - top <= THICKEST_RULE;
  }

  /** Follows a box's corners and sides from the end of a rule. Text that touches them is darker, and stays. */
  function eraseFrom(startX: number, startY: number, shade: number): void {
    const pending = [[startX, startY] as const];
    for (let next = pending.pop(); next; next = pending.pop()) {
      for (let y = next[1] - 1; y <= next[1] + 1; y++) {
        for (let x = next[0] - 1; x <= next[0] + 1; x++) {
          if (!isInk(x, y) || shadeAt(x, y) < shade - SHADE_TOLERANCE) continue;
          erase(x, y);
          pending.push([x, y]);
        }
      }
    }
  }

  const rules: Rule[] = [];
  for (let y = 0; y < height; y++) {
    for (let left = 0, right = 0; left < width; left = ++right) {
      const shade = shadeAt(left, y);
      if (shade > FAINTEST_INK) continue;
      while (Math.abs(shadeAt(right + 1, y) - shade) <= SHADE_TOLERANCE) right++;
      if (right - left >= MIN_RULE_LENGTH && isThin((left + right) >> 1, y))
        rules.push({ y, left, right, shade });
    }
  }
  // A letter that crosses a rule is thick there, and so stays whole.
  for (const { y, left, right } of rules) for (let x = left; x <= right; x++) if (isThin(x, y)) erase(x, y);
  for (const { y, left, right, shade } of rules) for (const x of [left, right]) eraseFrom(x, y, shade);
}
