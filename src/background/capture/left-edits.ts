import { applyEdit, diffMarks, type Edit, isEmptyEdit } from '../../core/capture/edit.ts';
import { waitForCapture } from '../../services/store/capture-creation.ts';
import { loadCapture, saveEdits } from '../../services/store/captures.ts';

/** Stores the last edits of an editor that has gone, unless its own write got through after all. */
export async function saveLeftEdits(id: string, sourceId: string, edits: readonly Edit[]): Promise<void> {
  await waitForCapture(id);
  const capture = await loadCapture(id);
  if (capture?.source.id !== sourceId) return;
  if (!isEmptyEdit(diffMarks(capture, edits.reduce(applyEdit, capture)))) await saveEdits(capture, edits);
}
