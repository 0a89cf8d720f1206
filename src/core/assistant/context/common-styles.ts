import type { ElementFacts } from '../../text/page-text.ts';

const PROPERTIES = ['background-color', 'color', 'font-family', 'font-size', 'border-radius', 'box-shadow'];
const MAX_VALUES = 6;

/** By CSS property, the values that the elements use most. */
export function commonStyles(elements: readonly ElementFacts[]): Record<string, string[]> {
  const counts = new Map<string, number>();
  for (const declaration of elements.flatMap(({ styles }) => styles.split('; ')))
    counts.set(declaration, (counts.get(declaration) ?? 0) + 1);
  const ranked = [...counts].sort(([, a], [, b]) => b - a).map(([declaration]) => declaration);
  const valuesOf = (name: string): string[] =>
    ranked
      .filter((declaration) => declaration.startsWith(`${name}: `))
      .map((declaration) => declaration.slice(name.length + 2))
      .slice(0, MAX_VALUES);
  return Object.fromEntries(
    PROPERTIES.map((name) => [name, valuesOf(name)] as const).filter(([, values]) => values.length > 0),
  );
}
