import type { VNode } from 'preact';
import { Toast } from '../ui/components/Toast.tsx';
import { settings } from '../ui/state/settings.ts';
import { LockNote } from './fields/Lockable.tsx';
import { AgentSection } from './sections/AgentSection.tsx';
import { DownloadSection } from './sections/DownloadSection.tsx';
import { DriveSection } from './sections/drive/DriveSection.tsx';
import { reveal } from './sections/Fold.tsx';
import { GeminiSection } from './sections/GeminiSection.tsx';
import { LibrarySection } from './sections/LibrarySection.tsx';
import { RecordingSection } from './sections/RecordingSection.tsx';
import { SecretsSection } from './sections/SecretsSection.tsx';
import { Section } from './sections/Section.tsx';
import { SpeechSection } from './sections/SpeechSection.tsx';
import { TextSection } from './sections/TextSection.tsx';
import './settings.css';

const CONTENTS = {
  drive: 'Drive',
  gemini: 'AI',
  secrets: 'Secrets',
  downloads: 'Downloads',
  library: 'Library',
  recording: 'Recording',
  text: 'Text',
  speech: 'Speech',
  agents: 'Agents',
};

function AssistantSection(): VNode {
  return settings.value.aiDisabled ? (
    <Section id="gemini" title="Gemini">
      <LockNote text="Your organisation has switched AI off. Nothing is sent to any model." />
    </Section>
  ) : (
    <GeminiSection />
  );
}

export function SettingsPage(): VNode {
  return (
    <main class="settings">
      <header>
        <img src="/icons/icon-128.png" alt="" width={40} height={40} />
        <div>
          <h1>Settings</h1>
          <p class="muted">Changes are saved as you make them, on this computer only.</p>
        </div>
      </header>
      <div class="sidebar">
        <nav aria-label="Sections">
          {Object.entries(CONTENTS).map(([id, name]) => (
            <a key={id} href={`#${id}`} onClick={() => reveal(id)}>
              {name}
            </a>
          ))}
        </nav>
        <Toast />
      </div>
      <DriveSection />
      <AssistantSection />
      <SecretsSection />
      <DownloadSection />
      <LibrarySection />
      <Section id="more" title="More">
        <RecordingSection />
        <TextSection />
        <SpeechSection />
        <AgentSection />
      </Section>
    </main>
  );
}
