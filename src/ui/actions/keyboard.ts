/** A key press as it is written in shortcut tables, such as `Ctrl+Shift+Z`. ⌘ counts as Ctrl. */
export function chordOf(event: KeyboardEvent): string {
  // On a non-Latin layout, such as Cyrillic or Greek, a letter is identified by its physical key.
  const latin = /^[^ -~]$/.test(event.key) ? /^Key(.)$/.exec(event.code)?.[1] : undefined;
  const key = latin ?? (event.key.length === 1 ? event.key.toUpperCase() : event.key);
  // Shift is left out for a symbol such as ?, because the symbol already implies it.
  const isSymbol = /^[^A-Z]$/.test(key);
  const modifiers = [
    (event.ctrlKey || event.metaKey) && 'Ctrl',
    event.altKey && 'Alt',
    event.shiftKey && !isSymbol && 'Shift',
  ];
  return [...modifiers.filter(Boolean), key].join('+');
}

/** Whether a key or a paste is meant for a text field, a menu or a dialog rather than for the page. */
export function targetsControl({ target }: Event): boolean {
  const controls =
    'textarea, select, input:not([type=radio], [type=checkbox], [type=color], [type=file], [type=range]), dialog, :popover-open';
  return target instanceof Element && target.closest(controls) !== null;
}

export const ARROW_DIRECTIONS: Partial<Record<string, readonly [dx: number, dy: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
