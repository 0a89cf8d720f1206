import { render } from 'preact';
import { openCapture, openProblem } from './document/open.ts';
import { Editor } from './Editor.tsx';

const query = new URLSearchParams(location.search);
const id = query.get('id');
if (id) openCapture(id);
openProblem.value = query.get('problem') ?? undefined;

render(<Editor isEmpty={!id} />, document.body);
