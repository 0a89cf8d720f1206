import { render } from 'preact';
import { watchIncomingFiles } from '../ui/incoming-files.ts';
import { openCapture, openProblem } from './document/open.ts';
import { Editor } from './Editor.tsx';
import { openFiles } from './open/open-files.ts';
import { watchKeyboard } from './shortcuts/keyboard.ts';

const query = new URLSearchParams(location.search);
const id = query.get('id');
if (id) openCapture(id);
openProblem.value = query.get('problem') ?? undefined;

render(<Editor isEmpty={!id} />, document.body);
watchKeyboard();
watchIncomingFiles(openFiles);
