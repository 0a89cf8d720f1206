import { MAX_IMAGES, type SentImage } from '../../core/agent/sent-capture.ts';
import { CONTEXT_PARTS, type Context } from '../../core/assistant/context/context.ts';
import { tileLabel, tilesOf } from '../../core/assistant/prompts/tiles.ts';
import type { PictureCapture } from '../../core/capture/capture.ts';
import { DEFAULT_EXPORT_OPTIONS } from '../../core/export/options.ts';
import { shift } from '../../core/geometry/geometry.ts';
import type { RedactedView } from '../../core/redaction/view.ts';
import type { PromptPart } from '../assistant/assistant.ts';
import type { RedactedPicture } from '../redaction/picture.ts';
import { encodeForAgent, encodePicture } from '../render/encode.ts';
import { applyEditsPermanently } from '../store/make-permanent.ts';
import type { CaptureSnapshot } from '../store/snapshot.ts';
import type { Rules } from './audience.ts';
import { type AgentMedia, type FileOptions, RedactedItemBase, type Still } from './item.ts';

/** The picture, or for a tall one its parts from the top down. */
async function agentImages({ area, flatten }: RedactedPicture): Promise<SentImage[]> {
  const flat = flatten();
  const tiles = tilesOf(area);
  const images: SentImage[] = [];
  for (const [index, tile] of tiles.slice(0, MAX_IMAGES).entries()) {
    const label =
      tiles.length > 1 ? tileLabel(tile, index, area) : `The capture, of ${area.width} × ${area.height} px.`;
    images.push(await encodeForAgent(flat, shift(tile, -area.x, -area.y), label));
  }
  flat.height = 0;
  return images;
}

export class PictureItem extends RedactedItemBase<RedactedView> {
  readonly kind = 'picture';
  readonly contextParts = CONTEXT_PARTS;
  readonly #capture: PictureCapture;

  constructor(snapshot: CaptureSnapshot<PictureCapture>, rules: Rules, still?: Still) {
    const { capture, pageText } = snapshot;
    super(capture.revision, rules.redactCapture(snapshot), rules, {
      capture,
      pageText,
      bitmap: still?.bitmap,
    });
    this.#capture = capture;
  }

  override get hasUnreadText(): boolean {
    return this.view.hasUnreadText;
  }

  async stillView(): Promise<RedactedView> {
    return this.view;
  }

  async searchText(): Promise<string> {
    return this.view.text;
  }

  modelMedia(): Promise<PromptPart[]> {
    return this.stillTiles();
  }

  async agentMedia(): Promise<AgentMedia> {
    const images = this.rules.sends('media') ? await this.withStill(agentImages) : [];
    const tileCount = tilesOf(this.view.area).length;
    const omissions: string[] = [];
    if (images.length > 0 && images.length < tileCount)
      omissions.push(
        `The capture is very tall, so only the first ${images.length} of its ${tileCount} parts are pictured.`,
      );
    if (this.hasUnreadText) omissions.push('Text inside images could not be read.');
    return { images, omissions };
  }

  async makePermanent(): Promise<void> {
    await applyEditsPermanently(this.#capture, await this.stillPng());
  }

  protected encode({ picture: options = DEFAULT_EXPORT_OPTIONS }: FileOptions): Promise<Blob> {
    return this.withStill((picture) => encodePicture(picture, options));
  }

  /** The same pixels always give the same PNG, so there is no need to store it. */
  protected override quickContent(): Promise<Blob> {
    return this.stillPng();
  }

  protected async facts(): Promise<Context> {
    return this.factsOf(this.view);
  }
}
