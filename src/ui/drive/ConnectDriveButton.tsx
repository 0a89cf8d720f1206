import { CloudUpload } from 'lucide-preact';
import type { VNode } from 'preact';
import { messageOf } from '../../core/error-message.ts';
import { builtInWebMethod, signInMethod } from '../../services/drive/sign-in-method.ts';
import { callDrive } from '../../services/messages/drive-calls.ts';
import { Button, type ButtonProps } from '../components/Button.tsx';
import { announce } from '../state/announce.ts';
import { settings } from '../state/settings.ts';

/** The latest sign-in, until it ends. */
let pending: Promise<void> | undefined;

async function connect(skipsBrowser: boolean): Promise<void> {
  const hasAnotherWay =
    !skipsBrowser && signInMethod(settings.value.googleClientId)?.kind === 'browser' && builtInWebMethod();
  const anotherWay = hasAnotherWay ? { label: 'Sign in another way', run: () => connect(true) } : undefined;
  announce('Waiting for Google’s sign-in…', 'busy', anotherWay);
  const attempt = callDrive('connect', { skipsBrowser });
  pending = attempt;
  try {
    await attempt;
    announce('Google Drive is connected.');
  } catch (error) {
    if (pending === attempt) announce(messageOf(error), 'failure', anotherWay);
  }
  if (pending === attempt) pending = undefined;
}

/** Opens Google's sign-in, unless `onClick` says otherwise. It asks for no link. */
export function ConnectDriveButton(props: Partial<ButtonProps>): VNode {
  return (
    <Button
      label="Connect Google Drive"
      icon={CloudUpload}
      class="connect-drive"
      {...props}
      onClick={props.onClick ?? (() => pending ?? connect(false))}
    />
  );
}
