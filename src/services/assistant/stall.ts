import { type Assistant, AssistantError } from './assistant.ts';

/** Gives up after a long silence. A new status is a sign of life, as is an empty piece, which is not passed on. */
export function withStallLimit(assistant: Assistant, who: string, minutes: number): Assistant {
  return async function* watched(prompt, signal, observer) {
    const watch = new AbortController();
    const giveUp = (): void =>
      watch.abort(new AssistantError(`${who} sent nothing for ${minutes} minutes. Try again.`, 'retry'));
    let timer: ReturnType<typeof setTimeout> | undefined;
    const restart = (): void => {
      clearTimeout(timer);
      timer = setTimeout(giveUp, minutes * 60_000);
    };
    restart();
    try {
      const pieces = assistant(prompt, AbortSignal.any([signal, watch.signal]), {
        onNote: (text) => observer?.onNote(text),
        onStatus(text) {
          restart();
          observer?.onStatus(text);
        },
      });
      for await (const piece of pieces) {
        restart();
        if (piece) yield piece;
      }
    } finally {
      clearTimeout(timer);
      // Closes the connection if the reader left early.
      watch.abort();
      observer?.onStatus();
    }
  };
}
