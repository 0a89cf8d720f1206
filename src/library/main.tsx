import { render } from 'preact';
import { callRecordings } from '../services/messages/recording-calls.ts';
import { announceFailure } from '../ui/announce.ts';
import { watchIncomingFiles } from '../ui/incoming-files.ts';
import { Library } from './Library.tsx';
import { followStore } from './listing.ts';
import { uploadFiles } from './upload.ts';

render(<Library />, document.body);
followStore();
watchIncomingFiles(uploadFiles);
callRecordings('recover').catch(announceFailure);
