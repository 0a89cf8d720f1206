import { render } from 'preact';
import { watchIncomingFiles } from '../ui/incoming-files.ts';
import { Library } from './Library.tsx';
import { followStore } from './listing.ts';
import { uploadFiles } from './upload.ts';

render(<Library />, document.body);
followStore();
watchIncomingFiles(uploadFiles);
