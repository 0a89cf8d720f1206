import { CircleAlert, ImageUp, Library, Monitor } from 'lucide-preact';
import type { VNode } from 'preact';
import { openLibrary } from '../../services/browser/pages.ts';
import { callBackground } from '../../services/messages/background-calls.ts';
import { isFileOverPage } from '../../ui/actions/incoming-files.ts';
import { Button, formatShortcut } from '../../ui/components/Button.tsx';
import { openProblem } from '../document/open.ts';
import { RecordButton } from '../recording/RecordButton.tsx';
import { RecordingBar } from '../recording/RecordingBar.tsx';
import { ownTabId } from '../recording/state.ts';
import { OPENABLE_FILES, openFiles } from './open-files.ts';
import './empty-state.css';

function openChosen({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
  openFiles([...(input.files ?? [])]);
  input.value = '';
}

async function captureScreen(): Promise<void> {
  await callBackground('captureScreen', { tabId: await ownTabId() });
}

export function EmptyState(): VNode {
  return (
    <main class="empty-state">
      <h1>
        <img src="/icons/icon-128.png" alt="" width={32} height={32} />
        Screenshot Capture Pro
      </h1>
      {openProblem.value && (
        <p class="open-problem" role="alert">
          <CircleAlert size={18} />
          {openProblem.value}
        </p>
      )}
      <RecordingBar />
      <div class="empty-actions">
        <Button
          label="Capture Screen or Window"
          icon={Monitor}
          variant={openProblem.value ? 'primary' : 'plain'}
          onClick={captureScreen}
        />
        <RecordButton />
        <Button label="Library" icon={Library} onClick={openLibrary} />
      </div>
      <label class={isFileOverPage.value ? 'drop-zone over' : 'drop-zone'}>
        <ImageUp size={36} strokeWidth={1.5} />
        <strong>Drop an image or a video here, or click to choose one</strong>
        <span class="muted">
          You can also paste with <kbd>{formatShortcut('Ctrl+V')}</kbd>. PNG, JPEG, WebP, GIF, BMP, AVIF, SVG,
          TIFF, MP4, MOV or WebM.
        </span>
        <input
          type="file"
          class="visually-hidden"
          aria-label="Open Image"
          accept={OPENABLE_FILES}
          multiple
          onChange={openChosen}
        />
      </label>
    </main>
  );
}
