import type { SentCapture, SentImage } from '../../core/agent/sent-capture.ts';
import { buildContext, type Context } from '../../core/assistant/context/context.ts';
import { type ShellNotes, shellFacts } from '../../core/assistant/context/shell.ts';
import type { Exchange } from '../../core/assistant/exchange.ts';
import { tileLabel, tilesOf } from '../../core/assistant/prompts/tiles.ts';
import type { Item } from '../../core/capture/capture.ts';
import { fileStem } from '../../core/export/file-name.ts';
import type { ClipFormat, ExportOptions } from '../../core/export/options.ts';
import { gapSentences } from '../../core/gaps/describe.ts';
import { asRedacted, type Redacted } from '../../core/redaction/brand.ts';
import type { ItemView } from '../../core/redaction/item-view.ts';
import type { RedactedView } from '../../core/redaction/view.ts';
import { masksSecrets } from '../../core/redaction/view.ts';
import type { PromptPart } from '../assistant/assistant.ts';
import { browserName } from '../browser/browser-name.ts';
import type { Progress } from '../media/clips/frames.ts';
import { encodeStill } from '../media/voice/encode-still.ts';
import { type RedactedPicture, redactPicture } from '../redaction/picture.ts';
import { encodeTiles } from '../render/encode.ts';
import { type Picture, withPicture } from '../render/picture.ts';
import { loadLocalSettings } from '../settings/storage.ts';
import { loadRender, saveRender } from '../store/renders.ts';
import type { Rules } from './audience.ts';

/** The one picture that stands for an item: a picture itself, a frame of a clip, or a step's picture. */
export type Still = Pick<Picture, 'capture'> & Partial<Picture>;

export interface FileOptions extends Progress {
  /** By default a picture is a PNG. */
  readonly picture?: ExportOptions;
  /** By default a clip is WebM. */
  readonly clipFormat?: ClipFormat;
  readonly burnsCaptions?: boolean;
  /** A name that the user typed, which takes the place of the template's. */
  readonly stem?: string;
}

interface ContextOptions {
  readonly shellNotes?: ShellNotes;
  /** True for a model that hears a clip for itself, and so needs no transcript. */
  readonly hearsSound?: boolean;
}

export interface AgentMedia {
  readonly images: SentImage[];
  /** Sentences on what these images and the facts leave out. */
  readonly omissions: string[];
}

const extensionOf = ({ type }: Blob): string => type.replace(/^\w+\//, '').replace('jpeg', 'jpg');

/**
 * An item as it may leave for one audience. Each kind has a subclass, so that no exit has to ask which kind it holds.
 * The stored records stay in private fields, and all that comes out is branded as `Redacted`.
 */
export abstract class RedactedItemBase<View extends ItemView> {
  readonly id: string;
  readonly revision: number;
  readonly view: View;
  protected readonly rules: Rules;
  readonly #still?: Still;

  constructor(revision: number, view: View, rules: Rules, still?: Still) {
    this.id = view.id;
    this.revision = revision;
    this.view = view;
    this.rules = rules;
    this.#still = still;
  }

  abstract readonly kind: Item['kind'];
  /** The parts of a model's context that the user can switch off, with their labels. */
  abstract readonly contextParts: Readonly<Record<string, string>>;
  /** The words and marks of the still. */
  abstract stillView(): Promise<RedactedView | undefined>;
  /** What the library's search finds the item by, besides its title and its conversation. */
  abstract searchText(): Promise<string>;
  /** What a model is shown of the item. */
  abstract modelMedia(): Promise<PromptPart[]>;
  abstract agentMedia(): Promise<AgentMedia>;
  /** Replaces what is stored with what may leave, and deletes the rest. */
  abstract makePermanent(onProgress: (share: number) => void): Promise<void>;
  protected abstract encode(options: FileOptions): Promise<Blob>;
  protected abstract facts(hearsSound?: boolean): Promise<Context>;

  /** The file for Drive, if it can be had without a document and without a long wait. */
  protected async quickContent(): Promise<Blob | undefined> {
    return loadRender('editedClips', this);
  }

  /** Whether the library should offer OCR for the item. */
  get hasUnreadText(): boolean {
    return false;
  }

  /** The name without its extension, from the user's template. */
  async fileStem(): Promise<string> {
    return fileStem(this.view, (await loadLocalSettings()).fileNameTemplate);
  }

  /** The extension comes from the content, so the two cannot disagree. */
  protected async named(
    content: Blob | Promise<Blob>,
    stem?: string,
    extension?: string,
  ): Promise<Redacted<File>> {
    const [blob, name] = await Promise.all([content, stem || this.fileStem()]);
    return asRedacted(new File([blob], `${name}.${extension ?? extensionOf(blob)}`, { type: blob.type }));
  }

  file(options: FileOptions = {}): Promise<Redacted<File>> {
    return this.named(this.encode(options), options.stem);
  }

  /**
   * A file whose bytes stay the same for this revision, so that an interrupted upload can resume. `render` has a
   * document call `storeRender`. The result is undefined if the item changed meanwhile.
   */
  async fileForDrive(render: () => Promise<void>): Promise<Redacted<File> | undefined> {
    const content = (await this.quickContent()) ?? (await render().then(() => this.quickContent()));
    return content && this.named(content);
  }

  async storeRender(signal: AbortSignal): Promise<void> {
    if (!(await this.quickContent()))
      await saveRender('editedClips', this, await this.encodeForDrive(signal));
  }

  protected encodeForDrive(signal: AbortSignal): Promise<Blob> {
    return this.encode({ signal });
  }

  /** Text that is made from the view alone. */
  text(write: (view: View) => string): Redacted<string> {
    return asRedacted(write(this.view));
  }

  /** Chrome would add `.txt` or `.json` to the name of a file whose type says so, so this one claims none. */
  textFile(write: (view: View) => string, extension: string, stem?: string): Promise<Redacted<File>> {
    return this.named(new Blob([write(this.view)], { type: 'application/octet-stream' }), stem, extension);
  }

  /** An answer, or text that was made from it. This throws if the answer may quote what has been hidden since. */
  quote(exchange: Exchange, text: string): Redacted<string> {
    if (this.view.withholds(exchange)) throw new Error('It may quote what you have just hidden. Ask again.');
    return asRedacted(text);
  }

  async stillText(): Promise<Redacted<string>> {
    return asRedacted((await this.stillView())?.text ?? '');
  }

  /** Lends the pixels of a picture of this item. */
  protected withPixels<T>(still: Still, use: (picture: RedactedPicture) => Promise<T> | T): Promise<T> {
    const { bitmap, capture } = still;
    // A browser frame shows the address only when it is given the page's text.
    const pageText = this.rules.sends('page') ? still.pageText : undefined;
    const lend = async (picture: Picture): Promise<T> => use(redactPicture({ ...picture, pageText }));
    return bitmap ? lend({ ...still, bitmap }) : withPicture(capture, lend);
  }

  async withStill<T>(use: (picture: RedactedPicture) => Promise<T> | T): Promise<T> {
    if (!this.#still) throw new Error('This step has no picture. Choose another step.');
    return this.withPixels(this.#still, use);
  }

  stillPng(): Promise<Redacted<Blob>> {
    return this.withStill(async ({ flatten }) => asRedacted(await flatten().convertToBlob()));
  }

  /** A JPEG in Base64 that is small enough to send every second. */
  stillJpeg(): Promise<Redacted<string>> {
    return this.withStill(async ({ flatten, area }) => asRedacted(await encodeStill(flatten(), area)));
  }

  /** The still for a model. A tall one comes as labelled tiles. */
  stillTiles(): Promise<PromptPart[]> {
    return this.withStill(async (picture) => {
      const tiles = tilesOf(picture.area);
      const images = (await encodeTiles(picture, tiles)).map(asRedacted);
      if (tiles.length === 1) return images;
      return tiles.flatMap((tile, index) => {
        const image = images[index];
        return image ? { label: tileLabel(tile, index, picture.area), image } : [];
      });
    });
  }

  protected factsOf(view: RedactedView): Context {
    if (!masksSecrets(view)) throw new Error('This item was not loaded for a model or an agent.');
    return buildContext(view, { browser: browserName(), withheld: this.rules.withheld });
  }

  /** What a model or an agent is told of the item. */
  async context({ shellNotes, hearsSound }: ContextOptions = {}): Promise<Redacted<Context>> {
    const gaps = gapSentences(this.view.gaps);
    const masking = (await this.stillView()) ?? this.view;
    return asRedacted({
      gaps: gaps.length > 0 ? gaps : undefined,
      shell: shellNotes && shellFacts(shellNotes, (text) => masking.mask(text)),
      ...(await this.facts(hearsSound)),
    });
  }

  /** The record that the companion command stores for coding agents. */
  async agentCopy(note: string, sentAt: number): Promise<Redacted<SentCapture>> {
    const { gaps = [], ...facts } = await this.context();
    const { images, omissions } = await this.agentMedia();
    const switchedOff = Object.entries(this.contextParts).flatMap(([part, label]) =>
      this.rules.sends(part) ? [] : `“${label}” is switched off in What Is Sent.`,
    );
    return asRedacted({
      version: 1,
      id: this.id,
      kind: this.kind,
      sentAt,
      title: facts.page?.title ?? '',
      note: this.view.mask(note),
      facts,
      images,
      omissions: [...gaps, ...switchedOff, ...omissions],
    });
  }
}
