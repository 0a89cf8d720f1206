import { TriangleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { mayHaveBeenShared, UNREACHABLE } from '../../core/drive/access.ts';
import { type DriveRecord, leftBehindFiles } from '../../core/drive/record.ts';
import { callDrive } from '../../services/messages/drive-calls.ts';
import { Button } from '../components/Button.tsx';
import { announce, announceFailure } from '../state/announce.ts';
import './drive.css';

export const LEFT_BEHIND = {
  unreachable: 'The old file cannot be reached, and may still be open to others.',
  refused: 'Drive refused to delete the old file. Ask its owner or the shared drive’s manager.',
};

const STILL_OPEN = 'The link is still open, until Drive confirms that the file is deleted.';

export function retryDeletion(captureId: string): Promise<void> {
  announce('Deleting from Drive…', 'busy');
  return callDrive('deleteLeftBehind', { captureId }).then(
    (isDeleted) =>
      isDeleted
        ? announce('The old file is deleted.')
        : announce('Drive has still not confirmed the deletion. Open the file in Drive to check.', 'notice'),
    announceFailure,
  );
}

export function warningOf(
  record: DriveRecord,
  isConnected: boolean,
): { text: string; link: string } | undefined {
  const { file } = record;
  if (file?.access === 'unreachable' && mayHaveBeenShared(file))
    return { text: UNREACHABLE, link: file.link };
  const [old] = leftBehindFiles(record);
  if (old) return { text: LEFT_BEHIND[old.reason], link: old.link };
  // A deletion that is merely under way ends in a moment, and its state says so meanwhile.
  const [waiting] = !isConnected || record.failure ? (record.leftBehind ?? []) : [];
  return waiting && { text: STILL_OPEN, link: waiting.link };
}

/** Stays for as long as a file that we cannot close or delete may be open to others. */
export function DriveWarning({ text, link }: { text: string; link: string }): VNode {
  return (
    <div class="drive-warning">
      <TriangleAlert size={16} />
      <span>{text}</span>
      <Button label="Open in Drive" onClick={() => chrome.tabs.create({ url: link })} />
    </div>
  );
}
