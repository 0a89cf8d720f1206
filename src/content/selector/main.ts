import { pngFromDataUrl } from '../../core/data-url.ts';
import type { SelectorCalls } from '../../services/messages/selector-calls.ts';
import { report, takeOver } from '../connect.ts';
import { nextPaint } from '../surface.ts';
import { selectOnFrame } from './select.ts';

let isOpen = false;

takeOver<SelectorCalls>('selector', {
  async isSelecting() {
    if (!isOpen) await nextPaint();
    return isOpen;
  },
  async select({ captureId, frame }) {
    const bitmap = await createImageBitmap(pngFromDataUrl(frame));
    isOpen = true;
    selectOnFrame(bitmap, () => report('selectionBegan', { captureId })).then((choice) => {
      isOpen = false;
      return choice
        ? report('regionChosen', { captureId, ...choice })
        : report('selectionCancelled', { captureId });
    });
  },
});
