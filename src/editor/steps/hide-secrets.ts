import type { Capture } from '../../core/capture/capture.ts';
import { diffMarks } from '../../core/capture/edit.ts';
import { blursFor, type exposedSecrets } from '../../core/secrets/index.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { readPicture } from '../../services/ocr/read-picture.ts';
import { loadCapture } from '../../services/store/captures.ts';
import { announce } from '../../ui/state/announce.ts';
import { whenSaved } from '../document/stored.ts';
import { editPicture } from './commands.ts';
import { type Command, record, together } from './history.ts';
import { pictureIds } from './state.ts';

type Secrets = ReturnType<typeof exposedSecrets>;

/** Blurs what `find` finds in the picture of every step, as one undo step. Resolves to the secrets of each picture. */
export async function hideSecretsInSteps(
  find: (capture: Capture, text: PageText) => Secrets,
): Promise<Secrets[]> {
  await whenSaved();
  const ids = pictureIds.value;
  const found: Secrets[] = [];
  const commands: Command[] = [];
  for (const [index, id] of ids.entries()) {
    announce(`Searching picture ${index + 1} of ${ids.length}…`, 'busy');
    const capture = await loadCapture(id);
    const secrets = capture ? find(capture, await readPicture({ capture })) : [];
    if (!capture || secrets.length === 0) continue;
    found.push(secrets);
    const shapes = [...capture.shapes, ...secrets.flatMap(blursFor)];
    commands.push(editPicture(id, diffMarks(capture, { ...capture, shapes })));
  }
  if (commands.length > 0) await record(together(commands));
  return found;
}
