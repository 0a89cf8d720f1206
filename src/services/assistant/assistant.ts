import type { ClipLength } from '../../core/assistant/clip-sampling.ts';
import type { Context } from '../../core/assistant/context/context.ts';
import type { Redacted } from '../../core/redaction/brand.ts';

/**
 * A clip with its edits applied. The video and the stills are both slow to make, so a provider asks only for
 * the form that it accepts.
 */
export interface ClipPart extends ClipLength {
  /** A cache key that changes whenever the clip does, so that an upload can be reused. */
  readonly key: string;
  video(progress: { signal: AbortSignal; onProgress(fraction: number): void }): Promise<Redacted<Blob>>;
  /** Returns JPEG stills taken at even intervals. */
  frames(count: number): Promise<{ seconds: number; image: Redacted<Blob> }[]>;
}

/** A picture that is one of several. Its label goes just before it, wherever a provider puts it. */
export interface LabelledPicture {
  readonly label: string;
  readonly image: Redacted<Blob>;
}

/** The facts about a capture. They stay data up to here, so that a provider can shorten them and keep valid JSON. */
export interface FactsPart {
  readonly facts: Redacted<Context>;
}

export type PromptPart = string | Redacted<Blob> | LabelledPicture | FactsPart | ClipPart;

export const isClip = (part: PromptPart): part is ClipPart => typeof part !== 'string' && 'video' in part;

export interface Turn {
  readonly role: 'user' | 'model';
  /** Text and media, in the order that suits Gemini. Another provider may move the pictures. */
  readonly parts: readonly PromptPart[];
}

export interface Prompt {
  readonly instructions: string;
  readonly turns: readonly Turn[];
  /** If this JSON Schema is given, the answer is JSON that follows it. */
  readonly schema?: object;
}

/**
 * Sends a prompt to a model of any provider and streams the answer's text. The stream ends normally only when
 * the answer is complete. Otherwise it throws an `AssistantError`, or the signal's reason if that was
 * aborted.
 */
export type Assistant = (
  prompt: Prompt,
  signal: AbortSignal,
  observer?: AnswerObserver,
) => AsyncIterable<string>;

export interface AnswerObserver {
  /**
   * Reports what the request is waiting for, such as an upload or a retry. A call without text clears the
   * status.
   */
  onStatus(text?: string): void;
  /**
   * Reports something that the user should know about the answer, such as that the fallback model gave it.
   */
  onNote(text: string): void;
}

/** What is most likely to help: sending the same again, changing a setting, or asking something else. */
export type Remedy = 'retry' | 'settings' | 'rephrase';

/** Its message is written for the user, and names the cause and the next step. */
export class AssistantError extends Error {
  readonly remedy: Remedy;

  constructor(message: string, remedy: Remedy) {
    super(message);
    this.remedy = remedy;
  }
}

/** A temporary failure, after which the request is retried automatically. */
export class TransientError extends AssistantError {
  /** The message without its next step. */
  readonly problem: string;
  /** How long the server asked us to wait. */
  readonly retryAfterSeconds: number | undefined;

  constructor(problem: string, nextStep: string, retryAfterSeconds?: number) {
    super(`${problem} ${nextStep}`, 'retry');
    this.problem = problem;
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

export const interruptedError = (): AssistantError =>
  new TransientError('The connection ended before the answer did.', 'Try again.');

export const emptyAnswerError = (providerName: string): AssistantError =>
  new AssistantError(`${providerName} sent an empty answer. Try again.`, 'retry');

export const lengthLimitError = (): AssistantError =>
  new AssistantError('The answer reached the model’s length limit. Ask for less at a time.', 'rephrase');

export const settingsError = (message: string): AssistantError => new AssistantError(message, 'settings');
