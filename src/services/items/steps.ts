import type { SentImage } from '../../core/agent/sent-capture.ts';
import {
  CONTEXT_PARTS,
  type Context,
  RECORDING_PARTS,
  withRecording,
} from '../../core/assistant/context/context.ts';
import { picturesToSend } from '../../core/assistant/context/recording.ts';
import { withLink } from '../../core/assistant/prompts/github-issue.ts';
import type { Capture } from '../../core/capture/capture.ts';
import { counted } from '../../core/format.ts';
import { rectOfSize } from '../../core/geometry/geometry.ts';
import type { Redacted } from '../../core/redaction/brand.ts';
import { asRedacted } from '../../core/redaction/brand.ts';
import type { RedactedSteps } from '../../core/redaction/steps.ts';
import type { RedactedView } from '../../core/redaction/view.ts';
import { logMarkdown, stepsMarkdown } from '../../core/steps/markdown.ts';
import type { LabelledPicture } from '../assistant/assistant.ts';
import { toBase64 } from '../assistant/blob-encoding.ts';
import type { Progress } from '../media/clips/frames.ts';
import type { RedactedPicture } from '../redaction/picture.ts';
import { encodeForAgent, encodePreview } from '../render/encode.ts';
import { stillThere } from '../store/captures.ts';
import { loadPageText } from '../store/page-text.ts';
import { applyStepEditsPermanently } from '../store/permanent-steps.ts';
import type { StepsSnapshot } from '../store/snapshot.ts';
import type { Rules } from './audience.ts';
import { type AgentMedia, type FileOptions, RedactedItemBase, type Still } from './item.ts';

const MODEL_PICTURE_WIDTH = 1536;
const PASTED_PICTURE_WIDTH = 1000;
/** The start of a log entry says what it is about, and the rest would swell the index. */
const INDEXED_LOG_LENGTH = 200;
const LETTER_REGIONS = ['US', 'CA', 'MX', 'PH'];

const png = ({ flatten }: RedactedPicture): Promise<Blob> => flatten().convertToBlob();

export class StepsItem extends RedactedItemBase<RedactedSteps> {
  readonly kind = 'steps';
  readonly contextParts = { ...CONTEXT_PARTS, ...RECORDING_PARTS };
  /** The pictures that the steps show, by id, in the order of the steps. */
  readonly #pictures: ReadonlyMap<string, Capture>;
  readonly #shownId: string;

  /** The still is the picture on screen. The library shows the first picture instead. */
  constructor(snapshot: StepsSnapshot, rules: Rules, shown?: Still) {
    const stored = new Map(snapshot.pictures.map((capture) => [capture.id, capture]));
    if (shown) stored.set(shown.capture.id, shown.capture);
    const pictures = snapshot.list.steps.flatMap(({ pictureId = '' }) => stored.get(pictureId) ?? []);
    const cover = rules.audience === 'list' && pictures[0] ? { capture: pictures[0] } : undefined;
    super(snapshot.set.revision, rules.redactSteps(snapshot), rules, shown ?? cover);
    this.#pictures = new Map(pictures.map((capture) => [capture.id, capture]));
    this.#shownId = shown?.capture.id ?? '';
  }

  /** The numbers of the steps whose pictures go to a model, with those pictures' ids. */
  get sentPictures(): { pictureId: string; step: number }[] {
    return picturesToSend(this.view, this.#shownId);
  }

  #withPicture<T>(pictureId: string, use: (picture: RedactedPicture) => Promise<T>): Promise<T> {
    return this.withPixels({ capture: stillThere(this.#pictures.get(pictureId)) }, use);
  }

  /** A word that one picture hides is masked in the text of the others too. */
  async #viewOf(capture: Capture): Promise<RedactedView> {
    return this.rules.redactCapture({
      capture,
      pageText: await loadPageText(capture),
      maskOfSet: this.view.mask,
    });
  }

  async stillView(): Promise<RedactedView | undefined> {
    const capture = this.#pictures.get(this.#shownId);
    return capture && this.#viewOf(capture);
  }

  async searchText(): Promise<string> {
    const { expected, actual, steps, log } = this.view;
    const pictured = await Promise.all([...this.#pictures.values()].map((capture) => this.#viewOf(capture)));
    const texts = [
      expected,
      actual,
      ...steps.map(({ sentence }) => sentence),
      ...log.map((entry) => ('url' in entry ? entry.url : entry.text).slice(0, INDEXED_LOG_LENGTH)),
      ...pictured.map(({ text }) => text),
    ];
    return [...new Set(texts)].join(' ');
  }

  async modelMedia(): Promise<LabelledPicture[]> {
    const parts: LabelledPicture[] = [];
    for (const { pictureId, step } of this.sentPictures) {
      const remark =
        pictureId === this.#shownId
          ? ' The user is looking at this one, and "text" and "marks" describe it.'
          : '';
      const image = await this.#withPicture(pictureId, (picture) =>
        encodePreview(picture, MODEL_PICTURE_WIDTH),
      );
      parts.push({
        label: `The page just before step ${step}, with any element that was used ringed.${remark}`,
        image: asRedacted(image),
      });
    }
    return parts;
  }

  async agentMedia(): Promise<AgentMedia> {
    const sent = this.sentPictures;
    const images: SentImage[] = [];
    for (const [index, { pictureId, step }] of this.rules.sends('media') ? sent.entries() : []) {
      const remark = pictureId === this.#shownId ? ' The visible text is from this one.' : '';
      const label = `Picture ${index}: the page just before step ${step}, with any element that was used ringed.${remark}`;
      images.push(
        await this.#withPicture(pictureId, ({ area, flatten }) =>
          encodeForAgent(flatten(), rectOfSize(area), label),
        ),
      );
    }
    const leftOut = this.#pictures.size - sent.length;
    return {
      images,
      omissions: leftOut > 0 ? [`The pictures of ${counted(leftOut, 'earlier step')} are left out.`] : [],
    };
  }

  makePermanent(onProgress: (share: number) => void): Promise<void> {
    return applyStepEditsPermanently(this.id, (capture) => this.withPixels({ capture }, png), onProgress);
  }

  /** A PDF, on the paper that is usual where the user lives. */
  protected async encode({ signal, onProgress }: FileOptions): Promise<Blob> {
    const { writeStepsPdf } = await import('../render/pdf/write-steps-pdf.ts');
    const paper = LETTER_REGIONS.includes(new Intl.Locale(navigator.language).region ?? '') ? 'letter' : 'a4';
    return writeStepsPdf(this.view, {
      paper,
      signal,
      onProgress,
      withPicture: (id, use) => this.#withPicture(id, use),
    });
  }

  /** An agent cannot see which picture is on screen, so it gets the marks of all that it is sent. */
  async #marksForAgent(): Promise<Context['marks']> {
    const marks = this.sentPictures.map(async ({ pictureId }, picture) => {
      const view = await this.#viewOf(stillThere(this.#pictures.get(pictureId)));
      return (this.factsOf(view).marks ?? []).map((mark) => ({ ...mark, picture }));
    });
    return (await Promise.all(marks)).flat();
  }

  protected async facts(): Promise<Context> {
    const view = await this.stillView();
    const ofStill = view ? this.factsOf(view) : {};
    const marks = this.rules.audience === 'agent' ? await this.#marksForAgent() : ofStill.marks;
    return withRecording({ ...ofStill, marks }, this.view, this.rules.withheld);
  }

  /** The report in Markdown. `place` is called once for each picture, and gives its address. */
  async #markdown(
    link: string | undefined,
    place: (pictureId: string, index: number) => Promise<string>,
  ): Promise<string> {
    const { steps } = this.view;
    const addresses = new Map<string | undefined, string>();
    for (const [index, { pictureId }] of steps.entries())
      if (pictureId && !addresses.has(pictureId)) addresses.set(pictureId, await place(pictureId, index));
    return withLink(
      stepsMarkdown(
        this.view,
        steps.map(({ pictureId }) => addresses.get(pictureId)),
      ),
      link,
    );
  }

  /** The report as HTML with its pictures inline, for the clipboard. */
  async richText(link?: string): Promise<Redacted<string>> {
    const { marked } = await import('marked');
    const markdown = await this.#markdown(link, async (pictureId) => {
      const jpeg = await this.#withPicture(pictureId, (picture) =>
        encodePreview(picture, PASTED_PICTURE_WIDTH),
      );
      return `data:image/jpeg;base64,${await toBase64(jpeg)}`;
    });
    // Without GitHub's flavour, an address that a page wrote stays text.
    return asRedacted(await marked.parse(markdown, { gfm: false }));
  }

  /** A ZIP of the report in Markdown, its pictures and its log. */
  async markdownZip(link: string | undefined, { signal, onProgress }: Progress): Promise<Redacted<File>> {
    const zip = (await import('../zip/zip.ts')).startZip();
    const markdown = await this.#markdown(link, async (pictureId, index) => {
      signal?.throwIfAborted();
      onProgress?.(index / this.view.steps.length);
      const path = `pictures/step-${String(index + 1).padStart(3, '0')}.png`;
      await zip.add(path, await this.#withPicture(pictureId, png));
      return path;
    });
    await zip.add('steps.md', new Blob([markdown]));
    if (this.view.log.length > 0) await zip.add('log.txt', new Blob([logMarkdown(this.view)]));
    return this.named(zip.finish());
  }
}
