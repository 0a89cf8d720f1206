import { type Rect, rectOfSize, type Size } from '../geometry/geometry.ts';
import type { LanguageSetting } from './languages.ts';

/**
 * What a label says that its value is. A `person` is a role such as "Customer", whose value may also be a
 * company or a login, and `other` is anything that is not private.
 */
export const FIELD_KINDS = [
  'name',
  'person',
  'address',
  'birthDate',
  'phone',
  'password',
  'token',
  'other',
] as const;

export type FieldKind = (typeof FIELD_KINDS)[number];

/** A value that the page's markup labels: a table cell, a form control, a definition or a microdata property. */
export interface Field {
  readonly kind: FieldKind;
  /** Tells it from the other fields on the same screen. */
  readonly id: number;
}

/**
 * A word, or a part of one that markup, punctuation or a line's end sets apart. Its box is in image pixels,
 * and a little taller than its letters.
 */
export interface Fragment extends Rect {
  readonly text: string;
  /** The white space before a word, with any line break and indentation. Absent on a word's later parts. */
  readonly lead?: string;
  /** The picture shows only some of it. It serves to find secrets, and is never given out. */
  readonly isCut?: boolean;
  /** Read by OCR, so it may be misspelt. */
  readonly isGuessed?: boolean;
  /** The labelled value that it is a part of. */
  readonly field?: Field;
  /** OCR had little confidence in it. */
  readonly isUnsure?: boolean;
  /** Sorts in document order, across all the shots of a page. It serves stitching, and is dropped after it. */
  readonly documentPosition?: string;
  /** The share of its width that shows, if it is cut only at its sides. This too serves only stitching. */
  readonly shownShare?: number;
}

/** An element as it was at the capture. */
export interface ElementFacts extends Rect {
  readonly selector: string;
  /** Its main computed styles, as CSS declarations. */
  readonly styles: string;
}

export interface PageFacts {
  readonly viewport: string;
  /** The `lang` of the document, as a hint for OCR. */
  readonly language?: string;
  /** Addresses have no query or fragment. */
  readonly failedRequests: readonly { readonly url: string; readonly status: number }[];
}

/** All that is known of what a source image says, hidden parts included. It leaves only through `redact`. */
export interface PageText {
  /** In reading order. */
  readonly fragments: readonly Fragment[];
  /** Areas that only OCR can read, and has not yet. */
  readonly unread: readonly Rect[];
  /** The areas that OCR has read, and the setting that it read them with. */
  readonly ocr?: { readonly language: LanguageSetting; readonly areas: readonly Rect[] };
  readonly elements?: readonly ElementFacts[];
  readonly page?: PageFacts;
  /** Terms that were hidden for good but live on in a title, address or selector, where they must stay masked. */
  readonly burntTerms?: readonly string[];
  /** True if text that was never read has been hidden for good. The title and address may still repeat it. */
  readonly hidesUnread?: boolean;
}

export const unreadImage = (size: Size): PageText => ({ fragments: [], unread: [rectOfSize(size)] });

export const startsLine = ({ lead }: Fragment): boolean => lead?.includes('\n') ?? false;

/** Fragments, grouped into words. */
export function wordsOf(fragments: readonly Fragment[]): Fragment[][] {
  const words: Fragment[][] = [];
  for (const fragment of fragments) {
    if (fragment.lead === undefined && words.length > 0) words.at(-1)?.push(fragment);
    else words.push([fragment]);
  }
  return words;
}

/** A line break outranks the tab between cells, and that a space. */
const wider = (owed: string, fragment: Fragment): string =>
  startsLine(fragment) || (owed === ' ' && fragment.lead?.includes('\t')) ? (fragment.lead ?? owed) : owed;

/** Filters fragments so that lines stay lines, and nothing joins across a gap. */
export function keepFragments(
  fragments: readonly Fragment[],
  isKept: (fragment: Fragment) => boolean,
): Fragment[] {
  const kept: Fragment[] = [];
  let owed: string | undefined;
  for (const fragment of fragments) {
    if (!isKept(fragment)) {
      owed = wider(owed ?? ' ', fragment);
      continue;
    }
    kept.push(owed === undefined ? fragment : { ...fragment, lead: wider(owed, fragment) });
    owed = undefined;
  }
  return kept;
}

export const joinFragments = (fragments: readonly Fragment[]): string =>
  fragments
    .map(({ lead = '', text }) => lead + text)
    .join('')
    .replace(/^\s*\n|^[ \t](?=\S)/, '');
