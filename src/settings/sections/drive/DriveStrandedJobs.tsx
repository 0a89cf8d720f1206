import { useSignal } from '@preact/signals';
import { CircleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { callDrive } from '../../../services/messages/drive-calls.ts';
import { onChange } from '../../../services/store/changes.ts';
import { listDriveJobs } from '../../../services/store/drive-records.ts';
import { Button } from '../../../ui/components/Button.tsx';
import { announceFailure } from '../../../ui/state/announce.ts';

/** Offers to send the uploads that are queued for another account to the connected one. */
export function DriveStrandedJobs({ account }: { account: string }): VNode | null {
  const stranded = useSignal<string[]>([]);
  useEffect(() => {
    const refresh = (): Promise<void> =>
      listDriveJobs().then((jobs) => {
        stranded.value = jobs
          .filter(([, job]) => !job.isWithheld && job.account && job.account !== account)
          .map(([id]) => id);
      }, announceFailure);
    refresh();
    return onChange('drive', refresh);
  }, [account, stranded]);

  const ids = stranded.value;
  if (ids.length === 0) return null;
  const sendAll = (): Promise<unknown> =>
    Promise.all(ids.map((captureId) => callDrive('sendHere', { captureId }))).catch(announceFailure);
  return (
    <div class="drive-account">
      <p class="lapsed">
        <CircleAlert size={18} />
        {ids.length === 1 ? '1 file is' : `${ids.length} files are`} waiting for an account that you connected
        earlier.
      </p>
      <Button label="Send to This Account" onClick={sendAll} />
    </div>
  );
}
