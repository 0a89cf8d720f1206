import { KEPT_KEYSTROKES, type Keystroke } from '../../core/steps/keystroke-echoes.ts';
import { shadowRootOf } from '../shadow-dom.ts';
import { listenToPage } from './page-events.ts';
import { sensitiveRowOf, valuesIn } from './sensitive-fields.ts';

/** An event from inside a closed shadow root names only the host. */
function focusedIn(element: Element): Element {
  const inner = shadowRootOf(element)?.activeElement;
  return inner ? focusedIn(inner) : element;
}

/**
 * Reports what the user puts in sensitive fields, before the page can log it. Call the function returned
 * before log entries are reported: it gives the last keystrokes.
 */
export function watchSecrets(listener: (secrets: string[]) => void, signal: AbortSignal): () => Keystroke[] {
  let row: Element[] = [];
  let keystrokes: Keystroke[] = [];

  function check(): void {
    const values = valuesIn(row);
    if (values.join() === (keystrokes.at(-1)?.values.join() ?? '')) return;
    keystrokes = [...keystrokes, { at: Date.now(), values }].slice(-KEPT_KEYSTROKES);
    listener(values);
  }

  /** Returns whether the element is a sensitive field. */
  function follow(_: Event, element: Element): boolean {
    check();
    const field = focusedIn(element);
    if (row.includes(field)) return true;
    const found = sensitiveRowOf(field);
    if (found.length === 0) return false;
    row = found;
    check();
    return true;
  }

  listenToPage(
    {
      // The field is judged now, because a page may show a password before any of it is typed.
      focusin: follow,
      input: follow,
      keyup: check,
      paste(event, element) {
        if (follow(event, element)) listener([event.clipboardData?.getData('text').trim() ?? '']);
      },
    },
    signal,
  );
  return () => {
    // A page may fill a field itself at a key press, with no input event.
    check();
    return keystrokes;
  };
}
