import type { SentImage } from '../../core/agent/sent-capture.ts';
import {
  CLIP_PARTS,
  CONTEXT_PARTS,
  type Context,
  withTranscript,
} from '../../core/assistant/context/context.ts';
import { type Clip, isAudible, keptSeconds, trimOf } from '../../core/capture/capture.ts';
import { rectOfSize } from '../../core/geometry/geometry.ts';
import { asRedacted, type Redacted } from '../../core/redaction/brand.ts';
import { hasUntouchedFrames } from '../../core/redaction/untouched-clip.ts';
import type { RedactedView } from '../../core/redaction/view.ts';
import { shapesAt } from '../../core/shapes/timing.ts';
import { captionCues } from '../../core/speech/captions.ts';
import type { ClipPart } from '../assistant/assistant.ts';
import { encodeForAgent } from '../render/encode.ts';
import { loadSource } from '../store/images.ts';
import { applyEditsPermanently } from '../store/make-permanent.ts';
import type { CaptureSnapshot } from '../store/snapshot.ts';
import type { Rules } from './audience.ts';
import { type AgentMedia, type FileOptions, RedactedItemBase, type Still } from './item.ts';

const STILL_SIZE = { width: 1280, height: 1280 };
const MAX_AGENT_STILLS = 8;

export class ClipItem extends RedactedItemBase<RedactedView> {
  readonly kind = 'clip';
  readonly contextParts = { ...CONTEXT_PARTS, ...CLIP_PARTS };
  readonly #clip: Clip;
  readonly #frame?: Still;

  constructor(snapshot: CaptureSnapshot<Clip>, rules: Rules, frame?: Still) {
    const { capture } = snapshot;
    super(capture.revision, rules.redactCapture(snapshot), rules, { ...frame, capture });
    this.#clip = capture;
    this.#frame = frame;
  }

  /** A clip stores no text. That of a frame is known only if the caller has just had it read. */
  async stillView(): Promise<RedactedView> {
    const { pageText, seconds = 0 } = this.#frame ?? {};
    if (!pageText) return this.view;
    return this.rules.redactCapture({
      capture: { ...this.#clip, shapes: shapesAt(this.#clip, seconds) },
      pageText,
    });
  }

  async searchText(): Promise<string> {
    return this.view.transcript.map(({ text }) => text).join(' ');
  }

  /** JPEGs at even steps through the export. */
  async #stills(count: number): Promise<{ seconds: number; image: Redacted<Blob> }[]> {
    const { sampleFrames } = await import('../media/clips/frames.ts');
    const stills = [];
    for await (const { context, seconds } of sampleFrames(this.#clip, count, STILL_SIZE)) {
      const jpeg = await context.canvas.convertToBlob({ type: 'image/jpeg', quality: 0.85 });
      stills.push({ seconds, image: asRedacted(jpeg) });
    }
    return stills;
  }

  async modelMedia(): Promise<ClipPart[]> {
    return [
      {
        key: `${this.id}:${this.revision}`,
        seconds: keptSeconds(this.#clip),
        hasSound: isAudible(this.#clip),
        video: (progress) => this.encode(progress).then(asRedacted),
        frames: (count) => this.#stills(count),
      },
    ];
  }

  async agentMedia(): Promise<AgentMedia> {
    const length = keptSeconds(this.#clip);
    const stills = this.rules.sends('media')
      ? await this.#stills(Math.min(MAX_AGENT_STILLS, Math.ceil(length) + 1))
      : [];
    const images: SentImage[] = [];
    for (const { seconds, image } of stills) {
      const bitmap = await createImageBitmap(image);
      const label = `A still at ${seconds.toFixed(1)} s of a clip of ${length.toFixed(1)} s.`;
      images.push(await encodeForAgent(bitmap, rectOfSize(bitmap), label).finally(() => bitmap.close()));
    }
    return { images, omissions: this.view.transcriptProgress < 1 ? ['The transcript is not finished.'] : [] };
  }

  async makePermanent(onProgress: (share: number) => void): Promise<void> {
    await applyEditsPermanently(this.#clip, await this.encode({ onProgress }));
  }

  /** The stored file, if it is a WebM that shows and says exactly what the editor does, and players can seek in it. */
  async #untouchedWebm(): Promise<Blob | undefined> {
    const { blob, isUnindexed } = await loadSource(this.#clip);
    const isUntouched = hasUntouchedFrames(this.#clip) && !trimOf(this.#clip).isMuted;
    return isUntouched && !isUnindexed && blob.type === 'video/webm' ? blob : undefined;
  }

  protected async encode(options: FileOptions, isOnlyWatched = false): Promise<Blob> {
    const { clipFormat = 'webm', burnsCaptions, signal, onProgress } = options;
    const cues = burnsCaptions ? captionCues(this.view.transcript) : [];
    const mayCopyFrames = cues.length === 0 && hasUntouchedFrames(this.#clip);
    const untouched = clipFormat === 'webm' && mayCopyFrames && (await this.#untouchedWebm());
    if (untouched) return untouched;
    // The codecs are large, so they load at the first export.
    const { exportClip } = await import('../media/clips/encode-clip.ts');
    const maySkipFrames = isOnlyWatched || clipFormat === 'webm';
    return exportClip(this.#clip, clipFormat, { mayCopyFrames, maySkipFrames, cues, signal, onProgress });
  }

  /** Every phone and computer plays H.264 with AAC. A build of Chromium that cannot write it sends WebM. */
  protected override async encodeForDrive(signal: AbortSignal): Promise<Blob> {
    const { UnwritableFormatError } = await import('../media/clips/encode-clip.ts');
    return this.encode({ clipFormat: 'mp4', signal }, true).catch((error: unknown) => {
      if (error instanceof UnwritableFormatError) return this.encode({ signal });
      throw error;
    });
  }

  protected async facts(hearsSound = false): Promise<Context> {
    const facts = this.factsOf(this.view);
    return !hearsSound && this.rules.sends('transcript') ? withTranscript(facts, this.view) : facts;
  }
}
