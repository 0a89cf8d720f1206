import { render } from 'preact';
import { callRecordings } from '../services/messages/recording-calls.ts';
import { watchIncomingFiles } from '../ui/actions/incoming-files.ts';
import { keepFocusOnPage } from '../ui/actions/keep-focus.ts';
import { announceFailure } from '../ui/state/announce.ts';
import { receiveFiles } from './actions/DroppedVideosDialog.tsx';
import { Library } from './Library.tsx';
import { followStore } from './search/listing.ts';

render(<Library />, document.body);
keepFocusOnPage();
followStore();
watchIncomingFiles(receiveFiles);
callRecordings('recover').catch(announceFailure);
