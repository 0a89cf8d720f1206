import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { isVideoFile } from '../../ui/actions/open-video.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Dialog } from '../../ui/components/Dialog.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { uploadFiles } from '../drive/upload.ts';
import { openVideos } from './open-videos.ts';

const isOpen = signal(false);
const videos = signal<readonly File[]>([]);

/** Dropped or pasted files are uploaded. Videos alone may be meant for editing, and an upload would send them unblurred. */
export async function receiveFiles(files: readonly File[]): Promise<void> {
  // An M4A song begins as an MP4 video does.
  const areVideos = await Promise.all(
    files.map((file) => !file.type.startsWith('audio/') && isVideoFile(file)),
  );
  if (areVideos.includes(false)) return uploadFiles(files);
  videos.value = isOpen.value ? [...videos.value, ...files] : files;
  isOpen.value = true;
}

function choose(use: (files: readonly File[]) => Promise<void>): void {
  isOpen.value = false;
  use(videos.value).catch(announceFailure);
}

export function DroppedVideosDialog(): VNode {
  const isOne = videos.value.length === 1;
  return (
    <Dialog
      title={isOne ? 'Open or upload this video?' : `Open or upload these ${videos.value.length} videos?`}
      isOpen={isOpen}
      actions={
        <>
          <Button label="Upload to Drive" onClick={() => choose(uploadFiles)} />
          <Button
            label={isOne ? 'Open as Clip' : 'Open as Clips'}
            variant="primary"
            autofocus
            onClick={() => choose(openVideos)}
          />
        </>
      }
    >
      <p>A clip can be cut, blurred and captioned before you share it. An upload goes to Drive as it is.</p>
    </Dialog>
  );
}
