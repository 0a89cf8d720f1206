import type { ArrangementStyle } from '../../core/combine/arrangement.ts';
import { editorUrl } from '../../services/browser/pages.ts';
import { combine, type Piece } from '../../services/combine/combine.ts';
import { wakeWorkerFor } from '../../services/messages/background-calls.ts';
import { announce, dismiss } from '../state/announce.ts';

/** Combines the pictures, and opens the result in a tab beside this one. */
export async function openCombination(pieces: readonly Piece[], style: ArrangementStyle): Promise<void> {
  const id = await combine(pieces, style, (done) =>
    announce(`Combining ${done + 1} of ${pieces.length}…`, 'busy'),
  );
  wakeWorkerFor(id);
  const here = await chrome.tabs.getCurrent();
  await chrome.tabs.create({
    url: editorUrl({ id }),
    ...(here && { index: here.index + 1, openerTabId: here.id }),
  });
  dismiss();
}
