import { createModalShell, type ModalShell } from './modal.ts';

/** If the shot fails, nothing comes to take the shell. */
const MAX_WAIT_MS = 5000;

let spare: ModalShell | undefined;
let isTaken = false;

/** Builds the modal while Chrome is still encoding the shot, because a new frame takes a page some time. */
export function prepareShell(retired: AbortSignal): void {
  if (isTaken || retired.aborted) return;
  const shell = createModalShell();
  spare = shell;
  function discard(): void {
    if (spare !== shell) return;
    spare = undefined;
    shell.closer.abort();
  }
  retired.addEventListener('abort', discard);
  setTimeout(discard, MAX_WAIT_MS);
}

/** The prepared shell, or a new one if there is none or the page has since disturbed it. */
export function takeShell(): ModalShell {
  const shell = spare;
  [spare, isTaken] = [undefined, true];
  if (shell?.dialog.isConnected && !shell.inner?.closed) return shell;
  shell?.closer.abort();
  return createModalShell();
}
