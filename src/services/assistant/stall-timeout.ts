import { type Assistant, AssistantError } from './assistant.ts';

/**
 * Aborts the request after `minutes` without activity. A status update or an empty chunk counts as activity,
 * but empty chunks are not passed on.
 */
export function withIdleTimeout(assistant: Assistant, providerName: string, minutes: number): Assistant {
  return async function* watched(prompt, signal, observer) {
    const timeoutController = new AbortController();
    const giveUp = (): void =>
      timeoutController.abort(
        new AssistantError(`${providerName} sent nothing for ${minutes} minutes. Try again.`, 'retry'),
      );
    let timer: ReturnType<typeof setTimeout> | undefined;
    const resetTimer = (): void => {
      clearTimeout(timer);
      timer = setTimeout(giveUp, minutes * 60_000);
    };
    resetTimer();
    try {
      const chunks = assistant(prompt, AbortSignal.any([signal, timeoutController.signal]), {
        onNote: (text) => observer?.onNote(text),
        onStatus(text) {
          resetTimer();
          observer?.onStatus(text);
        },
      });
      for await (const chunk of chunks) {
        resetTimer();
        if (chunk) yield chunk;
      }
    } finally {
      clearTimeout(timer);
      // Closes the connection if the reader left early.
      timeoutController.abort();
      observer?.onStatus();
    }
  };
}
