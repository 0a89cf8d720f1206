import {
  Bot,
  EyeOff,
  Library,
  Link,
  ListOrdered,
  type LucideIcon,
  ScrollText,
  Sparkles,
  Video,
  Zap,
} from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { isConnectionActive } from '../core/drive/connection.ts';
import { hasAssistant } from '../services/assistant/connect.ts';
import { openLibrary, openSettings } from '../services/browser/pages.ts';
import { Button } from '../ui/components/Button.tsx';
import { settings } from '../ui/state/settings.ts';
import { Done, Shortcut } from './status.tsx';

interface FeatureProps {
  icon: LucideIcon;
  title: string;
  text: string;
  /** The way to it: a shortcut, a button or a few words. */
  children: ComponentChildren;
}

function Feature({ icon: Icon, title, text, children }: FeatureProps): VNode {
  return (
    <li>
      <h3>
        <Icon size={18} /> {title}
      </h3>
      <p>{text}</p>
      <div>{children}</div>
    </li>
  );
}

export function Features(): VNode {
  const { driveConnection, aiDisabled } = settings.value;
  return (
    <section class="features">
      <header>
        <h2>What else there is</h2>
        <Button
          label="Change Shortcuts"
          onClick={() => chrome.tabs.create({ url: 'chrome://extensions/shortcuts' })}
        />
      </header>
      <ul>
        <Feature icon={ScrollText} title="Full page" text="One picture, from top to bottom.">
          <Shortcut command="full-page" />
        </Feature>
        <Feature icon={Zap} title="Quick share" text="A Drive link, with no editor.">
          <Shortcut command="quick-share" />
        </Feature>
        <Feature icon={Video} title="Record" text="A clip, with your voice and camera.">
          <Shortcut command="record" />
        </Feature>
        <Feature icon={ListOrdered} title="Steps to a bug" text="Clicks, errors and requests.">
          Click the icon, then Record Steps
        </Feature>
        <Feature icon={EyeOff} title="Hide Secrets" text="Covers keys, emails and cards.">
          In the editor’s toolbar
        </Feature>
        <Feature icon={Library} title="Library" text="Your captures, found by their text.">
          <Button label="Open Library" onClick={openLibrary} />
        </Feature>
        <Feature icon={Link} title="Google Drive" text="Turns a capture into a link.">
          {isConnectionActive(driveConnection) ? (
            <Done text="Connected" />
          ) : (
            <Button label="Set Up Drive" onClick={() => openSettings('drive')} />
          )}
        </Feature>
        {!aiDisabled && (
          <>
            <Feature icon={Sparkles} title="Gemini, or a local model" text="Answers questions about it.">
              {hasAssistant(settings.value) ? (
                <Done text="Ready" />
              ) : (
                <Button label="Set Up Gemini" onClick={() => openSettings('gemini')} />
              )}
            </Feature>
            <Feature icon={Bot} title="Coding agents" text="Hand it to Claude Code or Cursor.">
              <Button label="Set Up Agents" onClick={() => openSettings('agents')} />
            </Feature>
          </>
        )}
      </ul>
    </section>
  );
}
