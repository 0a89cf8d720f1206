/** A clip as it may leave the computer. Both forms are slow to make, so a provider asks only for the one it takes. */
export interface ClipPart {
  /** The same for as long as the clip is, so that an upload can be reused. */
  readonly key: string;
  video(progress: { signal: AbortSignal; onProgress(share: number): void }): Promise<Blob>;
  /** JPEG stills at even steps. */
  frames(count: number): Promise<{ seconds: number; image: Blob }[]>;
}

export interface Turn {
  readonly role: 'user' | 'model';
  /** Text and media, in the order in which the model should meet them. */
  readonly parts: readonly (string | Blob | ClipPart)[];
}

export interface Prompt {
  readonly instructions: string;
  readonly turns: readonly Turn[];
  /** A JSON Schema. With it, the answer is JSON. */
  readonly schema?: object;
}

/**
 * A model of any provider: turns in, pieces of text out. The stream ends only when the answer is whole.
 * Anything less throws an `AssistantError`, or the signal's reason once that is aborted.
 */
export type Assistant = (prompt: Prompt, signal: AbortSignal, observer?: Observer) => AsyncIterable<string>;

export interface Observer {
  /** What it is waiting for, such as an upload or a retry. Without text, that is over. */
  onStatus(text?: string): void;
  /** What the user should know about the answer, such as that the fallback gave it. */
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

/** A failure that should pass by itself, so the request is sent again without asking. */
export class PassingError extends AssistantError {
  /** The message without its next step. */
  readonly problem: string;
  /** How long the server asked us to wait. */
  readonly seconds: number | undefined;

  constructor(problem: string, nextStep: string, seconds?: number) {
    super(`${problem} ${nextStep}`, 'retry');
    this.problem = problem;
    this.seconds = seconds;
  }
}
