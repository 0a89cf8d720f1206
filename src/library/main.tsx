import { render } from 'preact';
import { callRecordings } from '../services/messages/recording-calls.ts';
import { watchIncomingFiles } from '../ui/actions/incoming-files.ts';
import { announceFailure } from '../ui/state/announce.ts';
import { uploadFiles } from './drive/upload.ts';
import { Library } from './Library.tsx';
import { followStore } from './search/listing.ts';

render(<Library />, document.body);
followStore();
watchIncomingFiles(uploadFiles);
callRecordings('recover').catch(announceFailure);
