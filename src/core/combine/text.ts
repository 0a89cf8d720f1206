import { type Rect, scaleRect, shift } from '../geometry/geometry.ts';
import type { Fragment, PageText } from '../text/page-text.ts';
import { cutToLimit } from '../text/transform.ts';

/** The text of one part, in coordinates that start at the part's corner and before any scaling. */
export interface PlacedText {
  readonly pageText: PageText;
  readonly factor: number;
  readonly box: Rect;
  /** In the sheet's coordinates. */
  readonly label: readonly Fragment[];
}

const asParagraph = (fragments: readonly Fragment[], lead: string): Fragment[] =>
  fragments.map((fragment, index) => (index === 0 ? { ...fragment, lead } : fragment));

/** The text of a combined image. It reads part by part, each after its label. */
export function combineText(parts: readonly PlacedText[]): PageText {
  const placed = parts.map(
    ({ pageText: { fragments, unread, ocr, elements = [] }, factor, box, label }, index) => {
      const place = <T extends Rect>(item: T): T =>
        shift({ ...item, ...scaleRect(item, factor) }, box.x, box.y);
      // Two pages number their fields alike, and equal ids would join their values.
      const words = fragments.map(({ field, ...word }) =>
        place({ ...word, ...(field && { field: { ...field, id: field.id * parts.length + index } }) }),
      );
      return {
        fragments: [...asParagraph(label, '\n\n'), ...asParagraph(words, label.length > 0 ? '\n' : '\n\n')],
        unread: unread.map(place),
        read: ocr?.areas.map(place) ?? [],
        elements: elements.map(place),
      };
    },
  );
  const language = parts.find(({ pageText }) => pageText.ocr)?.pageText.ocr?.language;
  const whole = {
    fragments: placed.flatMap(({ fragments }) => fragments),
    unread: placed.flatMap(({ unread }) => unread),
    elements: placed.flatMap(({ elements }) => elements),
    ...(language && { ocr: { language, areas: placed.flatMap(({ read }) => read) } }),
  };
  return cutToLimit(whole) ?? whole;
}
