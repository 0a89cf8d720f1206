import { useSignal } from '@preact/signals';
import { Monitor, Pin, Puzzle } from 'lucide-preact';
import type { VNode } from 'preact';
import { messageOf } from '../core/error-message.ts';
import { callBackground } from '../services/messages/background-calls.ts';
import { Button } from '../ui/components/Button.tsx';
import { isPinned } from './browser-state.ts';
import { Done, Shortcut } from './status.tsx';

async function captureScreen(): Promise<void> {
  const tab = await chrome.tabs.getCurrent();
  if (tab?.id !== undefined) await callBackground('captureScreen', { tabId: tab.id });
}

export function FirstCapture(): VNode {
  const problem = useSignal('');
  function tryIt(): void {
    problem.value = '';
    captureScreen().catch((error) => {
      problem.value = messageOf(error);
    });
  }
  return (
    <section class="first-capture">
      <h2>Take your first capture</h2>
      <ol>
        <li>
          <h3>Pin the icon</h3>
          {isPinned.value ? (
            <Done text="It is on your toolbar." />
          ) : (
            <p>
              Click Extensions <Puzzle size={16} /> in the toolbar, then the pin <Pin size={16} /> beside
              Screenshot Capture Pro.
            </p>
          )}
        </li>
        <li>
          <h3>Click it on any website</h3>
          <p>
            Look for <img src="/icons/icon-32.png" alt="the icon" width={16} height={16} /> in the toolbar.
            Shortcut: <Shortcut command="_execute_action" />
          </p>
        </li>
        <li>
          <h3>Drag over what you want</h3>
          <p>The editor opens. Add arrows and text, then copy, download or share.</p>
        </li>
      </ol>
      <footer>
        <Button label="Capture Screen or Window" icon={Monitor} variant="primary" onClick={tryIt} />
        <p class="muted" aria-live="polite">
          {problem.value || 'Or start right here, with anything that is on your screen.'}
        </p>
      </footer>
    </section>
  );
}
