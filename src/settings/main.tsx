import { render } from 'preact';
import { settingsLoaded } from '../ui/settings.ts';
import { SettingsPage } from './SettingsPage.tsx';

await settingsLoaded;
render(<SettingsPage />, document.body);

// The browser looked for this section before it was drawn.
document.getElementById(location.hash.slice(1))?.scrollIntoView();
