import { render } from 'preact';
import { settingsLoaded } from '../ui/settings.ts';
import { Toast } from '../ui/Toast.tsx';
import { DownloadSection } from './DownloadSection.tsx';
import { DriveSection } from './DriveSection.tsx';
import { GeminiSection } from './GeminiSection.tsx';
import { LibrarySection } from './LibrarySection.tsx';
import { ModesSection } from './ModesSection.tsx';
import { OtherModelSection } from './OtherModelSection.tsx';
import { RecordingSection } from './RecordingSection.tsx';
import { SecretsSection } from './SecretsSection.tsx';
import './settings.css';

await settingsLoaded;

render(
  <main class="settings">
    <header>
      <img src="/icons/icon-128.png" alt="" width={40} height={40} />
      <div>
        <h1>Settings</h1>
        <p class="muted">Changes are saved as you make them, on this computer only.</p>
      </div>
    </header>
    <DriveSection />
    <SecretsSection />
    <GeminiSection />
    <OtherModelSection />
    <RecordingSection />
    <ModesSection />
    <DownloadSection />
    <LibrarySection />
    <Toast />
  </main>,
  document.body,
);

// The browser looked for this section before it was drawn.
document.getElementById(location.hash.slice(1))?.scrollIntoView();
