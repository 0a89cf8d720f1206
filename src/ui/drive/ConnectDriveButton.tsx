import { useSignal } from '@preact/signals';
import { CloudUpload } from 'lucide-preact';
import type { VNode } from 'preact';
import { callDrive } from '../../services/messages/drive-calls.ts';
import { Button, type ButtonProps } from '../components/Button.tsx';
import { announce, announceFailure } from '../state/announce.ts';

/** Opens Google's sign-in, unless `onClick` says otherwise. */
export function ConnectDriveButton(props: Partial<ButtonProps>): VNode {
  const isConnecting = useSignal(false);

  async function connect(): Promise<void> {
    if (isConnecting.value) return;
    isConnecting.value = true;
    announce('Waiting for Google’s sign-in…', 'busy');
    await callDrive('connect').then(() => announce('Google Drive is connected.'), announceFailure);
    isConnecting.value = false;
  }

  return (
    <Button label="Connect Google Drive" icon={CloudUpload} {...props} onClick={props.onClick ?? connect} />
  );
}
