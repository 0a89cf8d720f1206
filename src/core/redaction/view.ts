// The words that may leave of a picture or a clip. Exits get this view from `services/items/load.ts`.

import { type Exchange, WITHHELD } from '../assistant/exchange.ts';
import { type Capture, exportArea, type Origin } from '../capture/capture.ts';
import { bareAddress, pageTitle, readable } from '../capture/page-address.ts';
import { exportedTime } from '../clip/clip-time.ts';
import type { Gap } from '../gaps/gap.ts';
import type { Rect } from '../geometry/geometry.ts';
import { firstWords, isUntitledClip, UNTITLED_CLIP } from '../speech/title.ts';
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
import { hidesUnreadText, uncoveredUrl } from './frame-address.ts';
import { hiddenTerms, maskTerms } from './hidden-terms.ts';
import { visibleElements, visibleFragments } from './hidden-words.ts';
import type { ItemView, Mask } from './item-view.ts';
import { HIDDEN, HIDDEN_IN_LIST, hostOnly, maskedHost, maskGaps, withoutMaskedParts } from './item-view.ts';
import { describeMarks, type MarkFact } from './marks.ts';
import { uncoveredOrigin } from './tab-title.ts';

/** A capture with all that is stored beside it, hidden parts included. */
export interface StoredCapture {
  readonly capture: Capture;
  readonly pageText: PageText;
  readonly exchanges?: readonly Exchange[];
  readonly transcript?: Transcript;
  /** For a step's picture: masks the words that any picture of its set hides. */
  readonly maskOfSet?: Mask;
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
class RedactedView implements ItemView {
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
    return this.#maskOfSet(joinFragments(this.words));
  }

  #maskOfSet(text: string): string {
    return this.#stored.maskOfSet?.(text) ?? text;
  }

  get gaps(): Gap[] {
    return maskGaps(this.#stored.capture.gaps ?? [], (text) => this.mask(text));
  }

  /** Whether `text` lacks parts that only OCR can read. */
  get hasUnreadText(): boolean {
    return this.#stored.capture.kind === 'picture' && this.#stored.pageText.unread.length > 0;
  }

  mask(text: string): string {
    this.#hiddenTerms ??= hiddenTerms(this.words, this.#stored.pageText);
    return maskTerms(this.#maskOfSet(this.#secrets.inText(text)), this.#hiddenTerms);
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
      label: mark.label && this.#maskOfSet(this.#secrets.inText(mark.label)),
      over: mark.over && this.#maskOfSet(mark.over),
    }));
  }

  /** What is said in the exported clip, in its time. Nothing that is trimmed away or muted is in it. */
  get transcript(): readonly TranscriptLine[] {
    return this.transcriptRows.filter(({ text }) => text);
  }

  /** The same with the lines that the user has emptied, which the editor lists so that they can be typed into again. */
  get transcriptRows(): readonly TranscriptLine[] {
    const { capture, transcript = EMPTY_TRANSCRIPT } = this.#stored;
    this.#transcript ??= audibleSpeech(capture, transcript).flatMap(({ text, wasEmptied, ...span }) => {
      const source = { start: span.start, end: span.end };
      const start = exportedTime(capture, source.start);
      const end = exportedTime(capture, source.end);
      return text || wasEmptied ? { start, end, text: this.mask(text ?? ''), source } : [];
    });
    return this.#transcript;
  }

  /** From 0 to 1. Below 1, `transcript` may lack lines. */
  get transcriptProgress(): number {
    return transcriptProgress(this.#stored.capture, this.#stored.transcript ?? EMPTY_TRANSCRIPT);
  }

  /** An untitled clip's first words. They are never stored in the capture, so that they follow the trim. */
  get #spokenTitle(): string {
    return isUntitledClip(this.#stored.capture) ? firstWords(this.transcript) : '';
  }

  /** The title and address, unless they may repeat hidden text that was never read. */
  get #origin(): Origin {
    const { capture, pageText } = this.#stored;
    const origin = { title: pageTitle(uncoveredOrigin(capture).title), url: uncoveredUrl(capture) };
    return origin.title !== UNTITLED_CLIP && hidesUnreadText(capture, pageText) ? hostOnly(origin) : origin;
  }

  /** What a browser frame shows. */
  get frameAddress(): string {
    const address = URL.parse(bareAddress(this.publicOrigin.url));
    return address?.host ? address.host + readable(address.pathname).replace(/\/$/, '') : '';
  }

  /** The page's title, address and facts, with hidden words masked. */
  get page(): Partial<PageFacts> & { readonly title: string; readonly address: string } {
    const { pageText } = this.#stored;
    const { title, url } = this.#origin;
    return {
      title: this.mask(title),
      address: this.mask(readable(bareAddress(url))),
      viewport: pageText.page?.viewport,
      failedRequests: pageText.page?.failedRequests.map(({ url, status }) => ({
        url: this.mask(readable(url)),
        status,
      })),
    };
  }

  get publicOrigin(): Origin {
    const { title, url } = this.#origin;
    return withoutMaskedParts({ title: this.#spokenTitle || title, url }, (text) => this.mask(text));
  }

  /** The crop is ignored here, since cropping a heading away must not cost a capture its name in the library. */
  get listing(): ItemView['listing'] {
    const { capture, pageText } = this.#stored;
    const uncropped = { ...capture, crop: null };
    const covered = hiddenTerms(visibleFragments(uncropped, pageText), pageText);
    const mask = (text: string): string => maskTerms(text, covered, HIDDEN_IN_LIST);
    return {
      title: this.#spokenTitle.replaceAll(HIDDEN, HIDDEN_IN_LIST) || mask(uncoveredOrigin(uncropped).title),
      site: maskedHost(uncoveredUrl(capture), mask),
    };
  }

  get exposure(): Exposure {
    this.#exposure ??= exposureOf(this.#stored.capture, this.#stored.pageText);
    return this.#exposure;
  }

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

export type { RedactedView };

/** A view whose text holds no secret that the finder knows. `redactWithSecrets` makes one. */
export type SecretFreeView = RedactedView & { readonly masksSecrets: true };

export const masksSecrets = (view: RedactedView): view is SecretFreeView => 'masksSecrets' in view;

export const redact = (stored: StoredCapture, secrets: SecretMask = LEAVE_SECRETS): RedactedView =>
  new RedactedView(stored, secrets);
