import type { Exchange } from '../assistant/exchange.ts';
import type { Origin } from '../capture/capture.ts';
import { readable } from '../capture/page-address.ts';
import type { Gap } from '../gaps/gap.ts';
import type { Exposure } from './exposure.ts';

/** What replaces a hidden word in text that leaves. */
export const HIDDEN = '[hidden]';
/** What replaces a hidden word in the library's titles. */
export const HIDDEN_IN_LIST = '•••';

export type Mask = (text: string) => string;

/** The words that may leave of an item of any kind. */
export interface ItemView {
  readonly id: string;
  readonly createdAt: number;
  readonly gaps: readonly Gap[];
  /** The title and address for a file name or a link. */
  readonly publicOrigin: Origin;
  /** How the library lists the item. */
  readonly listing: { readonly title: string; readonly site: string };
  /** What a model sees if it is shown the item now. It is stored with the answer. */
  readonly exposure: Exposure;
  /** The conversation about the item, without the answers that it withholds. */
  readonly exchanges: readonly Exchange[];
  /** Whether an answer may quote something that has been hidden since it was given. */
  withholds(exchange: Exchange): boolean;
  /** Masks whatever repeats a hidden word, in any other text that goes out with the item. */
  mask(text: string): string;
}

/** The ending of a host, such as `.com`, gives nothing away, and it is in every email address that gets hidden. */
const withoutEnding = (hostname: string): string => hostname.replace(/\.[a-z]+$/, '');

/** A mask would look wrong in a file name or a link, so each part that needs one is left out. */
export function withoutMaskedParts({ title, url }: Origin, mask: Mask): Origin {
  const isClean = (text: string): boolean => mask(text) === text;
  const address = URL.parse(url);
  const hasPublicHost = address && isClean(withoutEnding(address.hostname));
  const path = address && isClean(readable(address.pathname)) ? address.pathname : '';
  return {
    title: isClean(title) && !title.includes(HIDDEN) ? title : '',
    url: hasPublicHost ? `${address.protocol}//${address.host}${path}` : '',
  };
}

/** Drops the title and the path, for when they may repeat a hidden word that is not known. */
export function hostOnly({ url }: Origin): Origin {
  const address = URL.parse(url);
  return { title: '', url: address?.host ? `${address.protocol}//${address.host}` : '' };
}

export function maskedHost(url: string, mask: Mask): string {
  const host = URL.parse(url)?.hostname ?? '';
  const name = withoutEnding(host);
  return mask(name) + host.slice(name.length);
}

export const maskGaps = (gaps: readonly Gap[], mask: Mask): Gap[] =>
  gaps.map((gap) => (gap.detail ? { ...gap, detail: mask(gap.detail) } : gap));
