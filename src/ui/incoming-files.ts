import { signal } from '@preact/signals';
import { isForAControl } from './keys.ts';

export const isFileOverPage = signal(false);

export function pickFiles(receive: (files: File[]) => unknown, accept = ''): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true, accept });
  input.addEventListener('change', () => receive([...(input.files ?? [])]));
  input.click();
}

/** Takes the files that are dropped or pasted anywhere on the page. */
export function watchIncomingFiles(receive: (files: File[]) => unknown): void {
  addEventListener('dragover', (event) => {
    isFileOverPage.value = event.dataTransfer?.types.includes('Files') ?? false;
    if (isFileOverPage.value) event.preventDefault();
  });
  addEventListener('dragleave', ({ relatedTarget }) => {
    if (!relatedTarget) isFileOverPage.value = false;
  });
  const take = (event: Event, data: DataTransfer | null): void => {
    isFileOverPage.value = false;
    if (!data?.files.length) return;
    event.preventDefault();
    receive([...data.files]);
  };
  addEventListener('drop', (event) => take(event, event.dataTransfer));
  addEventListener('paste', (event) => {
    const isTextForAField = isForAControl(event) && event.clipboardData?.types.includes('text/plain');
    if (!isTextForAField) take(event, event.clipboardData);
  });
}
