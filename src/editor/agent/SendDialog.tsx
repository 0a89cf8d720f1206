import { signal } from '@preact/signals';
import { render, type VNode } from 'preact';
import { KEPT_DAYS, MAX_NOTE_LENGTH } from '../../core/agent/sent-capture.ts';
import { messageOf } from '../../core/error-message.ts';
import { describeHost, type HostState, hostState, requestHostPermission } from '../../services/agent/host.ts';
import { callAgent } from '../../services/messages/agent-calls.ts';
import { HostStatus } from '../../ui/agent/HostStatus.tsx';
import { Button } from '../../ui/components/Button.tsx';
import { Dialog } from '../../ui/components/Dialog.tsx';
import { announce, announceFailure } from '../../ui/state/announce.ts';
import { settings, settingsLoaded } from '../../ui/state/settings.ts';
import { DictateButton } from '../assistant/voice/DictateButton.tsx';
import { dictation, wordsSoFar } from '../assistant/voice/dictation.ts';
import { SpeechRouteNote } from '../assistant/voice/SpeechRouteNote.tsx';
import { captureId, picture, whenSaved } from '../document/stored.ts';
import { withdraw } from './sent-copy.ts';
import './send-dialog.css';

const isOpen = signal(false);
/** It outlives the dialog until it has been sent, so that a failure or a stray click loses no words. */
const note = signal('');
const host = signal<HostState | undefined>(undefined);
const problem = signal('');
let isChecking = false;
let sendsAfterDictation = false;

const container = document.body.appendChild(document.createElement('div'));

const withSpoken = (said: string): string => `${note.value} ${said}`.trim();

async function isHostReady(): Promise<boolean> {
  if (note.value.length > MAX_NOTE_LENGTH)
    throw new Error(`A note holds at most ${MAX_NOTE_LENGTH.toLocaleString('en')} characters. Shorten it.`);
  if (host.value !== 'connected' && !(await requestHostPermission()))
    throw new Error('Nothing was sent, because the permission was declined. Press Send to be asked again.');
  host.value = await hostState();
  if (host.value !== 'connected') throw new Error('Nothing was sent.');
  return isOpen.value;
}

async function handOver(id: string): Promise<void> {
  announce('Sending to the agent…', 'busy');
  await whenSaved();
  const text = note.value;
  const omissions = await callAgent('send', {
    captureId: id,
    note: text.trim(),
    pictureId: picture.value?.capture.id,
  });
  if (note.value === text) note.value = '';
  announce(
    ['Sent. Your agent can read it now.', ...omissions].join(' '),
    omissions.length > 0 ? 'notice' : 'done',
    {
      label: 'Withdraw',
      run: () => withdraw(id).catch(announceFailure),
    },
  );
}

async function send(): Promise<void> {
  if (dictation.value) {
    sendsAfterDictation = true;
    return dictation.value.finish();
  }
  const id = captureId.value;
  if (!id || isChecking) return;
  [isChecking, problem.value] = [true, ''];
  const isReady = await isHostReady().catch((error: unknown) => {
    problem.value = messageOf(error);
  });
  isChecking = false;
  if (!isReady) return;
  container.querySelector('dialog')?.close();
  await handOver(id).catch(announceFailure);
}

function addSpoken(said: string): void {
  note.value = withSpoken(said);
  if (sendsAfterDictation) send();
  else container.querySelector('textarea')?.focus();
}

dictation.subscribe((running) => {
  if (running?.phase === 'opening') sendsAfterDictation = false;
});

function sendOnEnter(event: KeyboardEvent): void {
  // While composing, Enter belongs to the input method.
  if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  send();
}

function SendDialog(): VNode {
  const [heard, state] = [wordsSoFar.value, host.value];
  return (
    <Dialog
      title="Send to Agent"
      isOpen={isOpen}
      actions={<Button label="Send" shortcut="Enter" variant="primary" onClick={send} />}
    >
      <div class="send-to-agent">
        <p class="muted">
          Coding agents on this computer can read it for {KEPT_DAYS} days, or until you withdraw it. What you
          have hidden stays hidden.
        </p>
        <div class="agent-note">
          <textarea
            aria-label="Note"
            placeholder="What should the agent do? (optional)"
            dir="auto"
            rows={3}
            value={heard ? withSpoken(heard) : note.value}
            readOnly={heard !== ''}
            onInput={({ currentTarget }) => {
              note.value = currentTarget.value;
            }}
            onKeyDown={sendOnEnter}
          />
          <DictateButton onText={addSpoken} />
        </div>
        <SpeechRouteNote />
        {problem.value && <p role="alert">{problem.value}</p>}
        {state === 'permission' && (
          <p>The first time, your browser asks to let us talk to the companion command.</p>
        )}
        {state && state !== 'connected' && state !== 'permission' && <HostStatus state={state} />}
      </div>
    </Dialog>
  );
}

export async function showSendDialog(): Promise<void> {
  await settingsLoaded;
  if (settings.value.aiDisabled) return announce(describeHost('policy'), 'notice');
  [problem.value, host.value, isOpen.value] = ['', undefined, true];
  render(<SendDialog />, container);
  host.value = await hostState();
}
