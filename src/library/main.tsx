import { render } from 'preact';
import { callRecordings } from '../services/messages/recording-calls.ts';
import { watchIncomingFiles } from '../ui/actions/incoming-files.ts';
import { announceFailure } from '../ui/state/announce.ts';
import { receiveFiles } from './actions/DroppedVideosDialog.tsx';
import { Library } from './Library.tsx';
import { followStore } from './search/listing.ts';

render(<Library />, document.body);
followStore();
watchIncomingFiles(receiveFiles);
callRecordings('recover').catch(announceFailure);
