import type { VNode } from 'preact';
import { settings } from '../ui/settings.ts';
import { Toast } from '../ui/Toast.tsx';
import { DownloadSection } from './DownloadSection.tsx';
import { DriveSection } from './DriveSection.tsx';
import { GeminiSection } from './GeminiSection.tsx';
import { LibrarySection } from './LibrarySection.tsx';
import { LockNote } from './Lockable.tsx';
import { ModesSection } from './ModesSection.tsx';
import { OtherModelSection } from './OtherModelSection.tsx';
import { RecordingSection } from './RecordingSection.tsx';
import { SecretsSection } from './SecretsSection.tsx';
import { Section } from './Section.tsx';
import './settings.css';

const CONTENTS = {
  drive: 'Drive',
  secrets: 'Secrets',
  gemini: 'AI',
  recording: 'Recording',
  downloads: 'Downloads',
  library: 'Library',
};

function ModelSections(): VNode {
  return settings.value.aiDisabled ? (
    <Section id="gemini" title="Gemini">
      <LockNote text="Your organisation has switched AI off. Nothing is sent to any model." />
    </Section>
  ) : (
    <>
      <GeminiSection />
      <OtherModelSection />
      <ModesSection />
    </>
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
      <nav aria-label="Sections">
        {Object.entries(CONTENTS).map(([id, name]) => (
          <a key={id} href={`#${id}`}>
            {name}
          </a>
        ))}
      </nav>
      <DriveSection />
      <SecretsSection />
      <ModelSections />
      <RecordingSection />
      <DownloadSection />
      <LibrarySection />
      <Toast />
    </main>
  );
}
