import { render } from 'preact';
import { editorUrl } from '../services/browser/pages.ts';
import { watchIncomingFiles } from '../ui/actions/incoming-files.ts';
import { keepFocusOnPage } from '../ui/actions/keep-focus.ts';
import { announce, announceFailure } from '../ui/state/announce.ts';
import { watchSentCopy } from './agent/sent-copy.ts';
import { speakPrompt } from './assistant/AskGemini.tsx';
import { openingPosition } from './document/frame.ts';
import { openCapture, openProblem } from './document/open.ts';
import { Editor } from './Editor.tsx';
import { holdEarlyClicks } from './open/early-input.ts';
import { openFiles } from './open/open-files.ts';
import { scrollOffer } from './open/scroll-offer.ts';
import { openRecordPanel } from './recording/RecordButton.tsx';
import { watchKeyboard } from './shortcuts/keyboard.ts';
import { chooseTool } from './tools/active-tool.ts';

const query = new URLSearchParams(location.search);
const [id, tool, notice] = [query.get('id'), query.get('tool'), query.get('notice')];
if (id) openCapture(id);
openingPosition.value = Number(query.get('at')) || 0;
if (tool) chooseTool(tool);
if (notice)
  announce(notice, 'notice', query.has('scroll') ? scrollOffer(Number(query.get('scroll'))) : undefined);
if (query.has('record')) openRecordPanel(Number(query.get('record'))).catch(announceFailure);
if (query.has('speak')) speakPrompt().catch(announceFailure);
if (id && query.size > 1) history.replaceState(null, '', editorUrl({ id }));
openProblem.value = query.get('problem') ?? undefined;

render(<Editor isEmpty={!id} />, document.body);
holdEarlyClicks();
watchKeyboard();
keepFocusOnPage(() => document.querySelector('.scroller'));
watchSentCopy();
watchIncomingFiles(openFiles);
