// The one way out. Whatever copies, saves, uploads, indexes or prompts takes a `RedactedView`, never a stored record.

import { type Exchange, WITHHELD } from '../assistant/exchange.ts';
import { type Capture, exportArea, type Origin } from '../capture/capture.ts';
import { bareAddress, pageTitle, readable } from '../capture/page-address.ts';
import { exportedTime } from '../clip/clip-time.ts';
import type { Rect } from '../geometry/geometry.ts';
import { firstWords, isUntitledClip } from '../speech/title.ts';
import {
  audibleSpeech,
  EMPTY_TRANSCRIPT,
  type Transcript,
  type TranscriptLine,
  transcriptProgress,
} from '../speech/transcript.ts';
import {
  type ElementFacts,
  type Fragment,
  joinFragments,
  type PageFacts,
  type PageText,
} from '../text/page-text.ts';
import { type Exposure, exposureOf, hidesMore } from './exposure.ts';
import { coversAny, uncoveredUrl } from './frame-address.ts';
import { hiddenTerms, maskTerms } from './hidden-terms.ts';
import { visibleElements, visibleFragments } from './hidden-words.ts';
import { describeMarks, type MarkFact } from './marks.ts';
import { uncoveredOrigin } from './tab-title.ts';

/** A capture with all that is stored beside it, hidden parts included. */
export interface StoredCapture {
  readonly capture: Capture;
  readonly pageText: PageText;
  readonly exchanges?: readonly Exchange[];
  readonly transcript?: Transcript;
}

/** Masks secrets that are still in sight. The finder is large, so only the exits that need it pass one in. */
export interface SecretMask {
  inFragments(visible: readonly Fragment[]): readonly Fragment[];
  inText(text: string): string;
}

const LEAVE_SECRETS: SecretMask = { inFragments: (visible) => visible, inText: (text) => text };

/**
 * What may leave of a capture. The stored record is in a private field, so it can be neither read from the view
 * nor passed off as one. Each part is worked out when it is first asked for.
 */
class RedactedView {
  readonly id: string;
  readonly createdAt: number;
  /** The bounds of the exported picture, background included, in the coordinates of `words` and `elements`. */
  readonly area: Rect;
  readonly #stored: StoredCapture;
  readonly #secrets: SecretMask;
  #words?: readonly Fragment[];
  #hiddenTerms?: ReadonlySet<string>;
  #exposure?: Exposure;
  #transcript?: readonly TranscriptLine[];

  constructor(stored: StoredCapture, secrets: SecretMask) {
    this.id = stored.capture.id;
    this.createdAt = stored.capture.createdAt;
    this.area = exportArea(stored.capture);
    this.#stored = stored;
    this.#secrets = secrets;
  }

  get words(): readonly Fragment[] {
    this.#words ??= this.#secrets.inFragments(visibleFragments(this.#stored.capture, this.#stored.pageText));
    return this.#words;
  }

  get text(): string {
    return joinFragments(this.words);
  }

  /** Whether `text` lacks parts that only OCR can read. */
  get hasUnreadText(): boolean {
    return !this.#stored.capture.clip && this.#stored.pageText.unread.length > 0;
  }

  /** Masks whatever repeats a hidden word, in any other text that goes out with the capture. */
  mask(text: string): string {
    this.#hiddenTerms ??= hiddenTerms(this.words, this.#stored.pageText);
    return maskTerms(this.#secrets.inText(text), this.#hiddenTerms);
  }

  get elements(): ElementFacts[] {
    return visibleElements(this.#stored.capture, this.#stored.pageText).map((element) => ({
      ...element,
      selector: this.mask(element.selector),
    }));
  }

  get marks(): MarkFact[] {
    return describeMarks(this.#stored.capture, this.words, this.elements).map((mark) => ({
      ...mark,
      label: mark.label && this.#secrets.inText(mark.label),
    }));
  }

  /** What is said in the exported clip, in its time. Nothing that is trimmed away or muted is in it. */
  get transcript(): readonly TranscriptLine[] {
    const { capture, transcript = EMPTY_TRANSCRIPT } = this.#stored;
    this.#transcript ??= audibleSpeech(capture, transcript).flatMap(({ text, ...source }) => {
      const [start, end] = [exportedTime(capture, source.start), exportedTime(capture, source.end)];
      return text ? { start, end, text: this.mask(text), source } : [];
    });
    return this.#transcript;
  }

  /** From 0 to 1. Below 1, `transcript` may lack lines. */
  get transcriptProgress(): number {
    return transcriptProgress(this.#stored.capture, this.#stored.transcript ?? EMPTY_TRANSCRIPT);
  }

  /** It is worked out and never stored in the capture, so that it follows the trim. */
  get #spokenTitle(): string {
    return isUntitledClip(this.#stored.capture) ? firstWords(this.transcript) : '';
  }

  /** What a browser frame shows. The path is left out while text that was never read is covered, since it may repeat that. */
  get frameAddress(): string {
    const { capture, pageText } = this.#stored;
    const address = URL.parse(bareAddress(this.publicOrigin.url));
    if (!address?.host) return '';
    const path = coversAny(capture, pageText.unread) ? '' : readable(address.pathname);
    return address.host + path.replace(/\/$/, '');
  }

  /** The page's title, address and facts, with hidden words masked. */
  get page(): Partial<PageFacts> & { readonly title: string; readonly address: string } {
    const { capture, pageText } = this.#stored;
    return {
      title: this.mask(pageTitle(uncoveredOrigin(capture).title)),
      address: this.mask(readable(bareAddress(uncoveredUrl(capture)))),
      viewport: pageText.page?.viewport,
      failedRequests: pageText.page?.failedRequests.map(({ url, status }) => ({
        url: this.mask(readable(url)),
        status,
      })),
    };
  }

  /** The title and address for a file name or a link, where a mask would look wrong. A part that needs one is left out. */
  get publicOrigin(): Origin {
    const origin = uncoveredOrigin(this.#stored.capture);
    const isClean = (text: string): boolean => this.mask(text) === text;
    const [title, address] = [
      this.#spokenTitle || pageTitle(origin.title),
      URL.parse(uncoveredUrl(this.#stored.capture)),
    ];
    const hasPublicHost = address && isClean(withoutEnding(address.hostname));
    const path = address && isClean(readable(address.pathname)) ? address.pathname : '';
    return {
      title: isClean(title) && !title.includes('[hidden]') ? title : '',
      url: hasPublicHost ? `${address.protocol}//${address.host}${path}` : '',
    };
  }

  /** How the library lists the capture. The crop is ignored, since cropping a heading away must not cost a capture its name. */
  get listing(): { readonly title: string; readonly site: string } {
    const { capture, pageText } = this.#stored;
    const uncropped = { ...capture, crop: null };
    const covered = hiddenTerms(visibleFragments(uncropped, pageText), pageText);
    const host = URL.parse(uncoveredUrl(capture))?.hostname ?? '';
    const name = withoutEnding(host);
    return {
      title:
        this.#spokenTitle.replaceAll('[hidden]', '•••') ||
        maskTerms(uncoveredOrigin(uncropped).title, covered, '•••'),
      site: maskTerms(name, covered, '•••') + host.slice(name.length),
    };
  }

  /** What a model sees if it is shown the capture now. It is stored with the answer. */
  get exposure(): Exposure {
    this.#exposure ??= exposureOf(this.#stored.capture, this.#stored.pageText);
    return this.#exposure;
  }

  /** Whether an answer may quote something that has been hidden since it was given. */
  withholds({ answer, exposure }: Exchange): boolean {
    return answer === WITHHELD || hidesMore(this.exposure, exposure);
  }

  get exchanges(): Exchange[] {
    return (this.#stored.exchanges ?? []).map((exchange) =>
      this.withholds(exchange)
        ? { ...exchange, question: this.mask(exchange.question), answer: exchange.answer && WITHHELD }
        : exchange,
    );
  }
}

/** The ending of a host, such as `.com`, gives nothing away, and it is in every email address that gets hidden. */
const withoutEnding = (hostname: string): string => hostname.replace(/\.[a-z]+$/, '');

export type { RedactedView };

export const redact = (stored: StoredCapture, secrets: SecretMask = LEAVE_SECRETS): RedactedView =>
  new RedactedView(stored, secrets);
