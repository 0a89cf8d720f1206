export interface Turn {
  readonly role: 'user' | 'model';
  /** Text and media, in the order in which the model should meet them. */
  readonly parts: readonly (string | Blob)[];
}

export interface Prompt {
  readonly instructions: string;
  readonly turns: readonly Turn[];
}

/**
 * A model of any provider: turns in, pieces of text out. The stream ends only when the answer is whole.
 * Anything less throws an `AssistantError`, or the signal's reason once that is aborted.
 */
export type Assistant = (prompt: Prompt, signal: AbortSignal) => AsyncIterable<string>;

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
