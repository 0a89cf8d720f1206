import { signal } from '@preact/signals';
import { targetsControl } from './keyboard.ts';

export const VIDEO_FILES = '.mp4,.m4v,.mov,.webm,.mkv';

export const isFileOverPage = signal(false);

export function pickFiles(onFiles: (files: File[]) => unknown, accept = ''): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true, accept });
  input.addEventListener('change', () => onFiles([...(input.files ?? [])]));
  input.click();
}

/** Takes the files that are dropped or pasted anywhere on the page. */
export function watchIncomingFiles(onFiles: (files: File[]) => unknown): void {
  addEventListener('dragover', (event) => {
    isFileOverPage.value = event.dataTransfer?.types.includes('Files') ?? false;
    if (isFileOverPage.value) event.preventDefault();
  });
  addEventListener('dragleave', ({ relatedTarget }) => {
    if (!relatedTarget) isFileOverPage.value = false;
  });
  const receiveFrom = (event: Event, data: DataTransfer | null): void => {
    isFileOverPage.value = false;
    if (!data?.files.length) return;
    event.preventDefault();
    onFiles([...data.files]);
  };
  addEventListener('drop', (event) => receiveFrom(event, event.dataTransfer));
  addEventListener('paste', (event) => {
    const isTextForAField = targetsControl(event) && event.clipboardData?.types.includes('text/plain');
    if (!isTextForAField) receiveFrom(event, event.clipboardData);
  });
}
