import { CircleCheck, Pin, Puzzle } from 'lucide-preact';
import type { VNode } from 'preact';
import { isConnectionActive } from '../core/drive/connection.ts';
import { hasAssistant } from '../services/assistant/connect.ts';
import { openSettings } from '../services/browser/pages.ts';
import { Button } from '../ui/components/Button.tsx';
import { settings } from '../ui/state/settings.ts';
import { isPinned, shortcuts } from './browser-state.ts';
import './welcome.css';

const Done = ({ text }: { text: string }): VNode => (
  <span class="done">
    <CircleCheck size={16} /> {text}
  </span>
);

export function Welcome(): VNode {
  const { driveConnection, aiDisabled } = settings.value;
  return (
    <main class="welcome">
      <img src="/icons/icon-128.png" alt="" width={56} height={56} />
      <h1>Screenshot Capture Pro</h1>
      <p class="muted">Open any page, click the icon and drag. Capturing and editing need no account.</p>
      <section>
        <h2>Pin the icon</h2>
        <p>
          {isPinned.value ? (
            <Done text="It is on your toolbar." />
          ) : (
            <span>
              Click Extensions <Puzzle size={16} /> in the toolbar, then the pin <Pin size={16} /> beside
              Screenshot Capture Pro.
            </span>
          )}
        </p>
      </section>
      <section>
        <header>
          <h2>Shortcuts</h2>
          <Button
            label="Change Shortcuts"
            onClick={() => chrome.tabs.create({ url: 'chrome://extensions/shortcuts' })}
          />
        </header>
        {shortcuts.value.map(({ label, keys }) => (
          <p key={label}>
            {label}
            {keys ? <kbd>{keys}</kbd> : <span class="muted">Not assigned</span>}
          </p>
        ))}
      </section>
      <section>
        <h2>If you want them</h2>
        <p>
          Google Drive turns a capture into a link.
          {isConnectionActive(driveConnection) ? (
            <Done text="Connected" />
          ) : (
            <Button label="Set Up Drive" onClick={() => openSettings('drive')} />
          )}
        </p>
        {!aiDisabled && (
          <p>
            Gemini, or a local model, answers questions about it.
            {hasAssistant(settings.value) ? (
              <Done text="Ready" />
            ) : (
              <Button label="Set Up Gemini" onClick={() => openSettings('gemini')} />
            )}
          </p>
        )}
      </section>
    </main>
  );
}
