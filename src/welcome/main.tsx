import { render } from 'preact';
import { settingsLoaded } from '../ui/state/settings.ts';
import { Welcome } from './Welcome.tsx';

await settingsLoaded;
render(<Welcome />, document.body);
