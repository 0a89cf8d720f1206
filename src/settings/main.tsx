import { render } from 'preact';
import { relayIfOpenedForIt } from '../services/agent/native-message.ts';
import { keepFocusOnPage } from '../ui/actions/keep-focus.ts';
import { settingsLoaded } from '../ui/state/settings.ts';
import { SettingsPage } from './SettingsPage.tsx';
import { reveal } from './sections/Fold.tsx';

relayIfOpenedForIt();

await settingsLoaded;
render(<SettingsPage />, document.body);
keepFocusOnPage();

// The browser tried to scroll to the URL's fragment before the section was rendered, so we scroll again.
const revealFragment = (): void => reveal(location.hash.slice(1));
revealFragment();
addEventListener('hashchange', revealFragment);
