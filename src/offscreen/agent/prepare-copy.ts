import { loadRedacted } from '../../services/items/load.ts';
import type { CopyRequest, PreparedCopy } from '../../services/messages/offscreen-calls.ts';
import { readPicture } from '../../services/ocr/read-picture.ts';
import { loadItem, stillThere } from '../../services/store/captures.ts';
import { nextBasis } from './basis.ts';

/** Makes an item's record for the host. */
export async function prepareCopy(request: CopyRequest): Promise<PreparedCopy | null> {
  const { captureId, pictureId, choices, note, sentAt } = request;
  const stored = stillThere(await loadItem(captureId));
  // The picture is still worth sending if OCR fails, and the copy then says that text is missing.
  if (stored.kind === 'picture')
    await readPicture({ capture: stored }, { language: choices.ocrLanguage }).catch(() => undefined);
  const basis = await nextBasis(stored, request.basis);
  if (!basis) return null;
  const capture = basis.captures.find(({ id }) => id === pictureId) ?? basis.captures.at(-1);
  const item = await loadRedacted(captureId, 'agent', { choices, still: capture && { capture } });
  return { basis, record: await item.agentCopy(note, sentAt) };
}
