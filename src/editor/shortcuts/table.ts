import { signal } from '@preact/signals';
import { askToSend } from '../agent/AgentItems.tsx';
import { zoomByStep, zoomTo } from '../canvas/camera.ts';
import { playOrPause } from '../clip/Player.tsx';
import { stepHistory } from '../document/editing.ts';
import { select } from '../document/selection.ts';
import { copyPicture } from '../export/copy.ts';
import { download } from '../export/download.ts';
import { pickImage } from '../open/open-files.ts';
import { hideAllLikeThis } from '../text/like-this.ts';
import { copyVisibleText } from '../text/page-text.ts';
import { hideSecrets } from '../text/secrets.ts';
import { activeToolName, chooseTool } from '../tools/active-tool.ts';
import { handleEnterKey } from '../tools/enter-key.ts';
import {
  bendSelected,
  deleteSelected,
  duplicateSelected,
  reorderSelected,
  rotateSelected,
  selectAll,
  selectNeighbour,
} from '../tools/selection-actions.ts';
import { TOOLS } from '../tools/tools.ts';

export interface Shortcut {
  readonly label: string;
  /** Any of these triggers the shortcut. The shortcut list shows only the first. */
  readonly chords: readonly [string, ...string[]];
  /** This is absent for keys that are handled elsewhere and are only listed here. */
  readonly run?: () => void;
}

export const isShortcutListOpen = signal(false);

export function showShortcutList(): void {
  isShortcutListOpen.value = true;
}

const cancelOrDeselect = (): void => (activeToolName.value === 'crop' ? chooseTool('select') : select([]));

export const SHORTCUTS: Readonly<Record<string, readonly Shortcut[]>> = {
  Tools: [...TOOLS].map(([name, { label, key }]) => ({
    label,
    chords: [key.toUpperCase()],
    run: () => chooseTool(name),
  })),
  Marks: [
    { label: 'Place a mark, or edit text', chords: ['Enter'], run: handleEnterKey },
    { label: 'Cancel or deselect', chords: ['Escape'], run: cancelOrDeselect },
    { label: 'Select all', chords: ['Ctrl+A'], run: selectAll },
    { label: 'Select the next', chords: ['.'], run: () => selectNeighbour(1) },
    { label: 'Select the previous', chords: [','], run: () => selectNeighbour(-1) },
    { label: 'Move (Shift: by 10)', chords: ['Arrows'] },
    { label: 'Resize', chords: ['Ctrl+Arrows'] },
    { label: 'Aim a loupe', chords: ['Alt+Arrows'] },
    { label: 'Rotate right by 15°', chords: ['Shift+R'], run: () => rotateSelected(15) },
    { label: 'Rotate left by 15°', chords: ['Shift+L'], run: () => rotateSelected(-15) },
    { label: 'Bend an arrow left', chords: ['('], run: () => bendSelected(-1) },
    { label: 'Bend an arrow right', chords: [')'], run: () => bendSelected(1) },
    { label: 'Duplicate', chords: ['Ctrl+D'], run: duplicateSelected },
    { label: 'Delete', chords: ['Delete', 'Backspace'], run: deleteSelected },
    { label: 'Bring forward', chords: [']'], run: () => reorderSelected('forward') },
    { label: 'Send backward', chords: ['['], run: () => reorderSelected('backward') },
    { label: 'Bring to front', chords: ['Ctrl+]'], run: () => reorderSelected('front') },
    { label: 'Send to back', chords: ['Ctrl+['], run: () => reorderSelected('back') },
    { label: 'Squares, circles, 15° angles', chords: ['Shift+drag'] },
    { label: 'Move without snapping', chords: ['Ctrl+drag'] },
  ],
  Picture: [
    { label: 'Undo', chords: ['Ctrl+Z'], run: () => stepHistory('undo') },
    { label: 'Redo', chords: ['Ctrl+Shift+Z', 'Ctrl+Y'], run: () => stepHistory('redo') },
    { label: 'Download', chords: ['Ctrl+S'], run: () => download() },
    { label: 'Copy to clipboard', chords: ['Ctrl+C'], run: copyPicture },
    { label: 'Copy text', chords: ['Shift+T'], run: copyVisibleText },
    { label: 'Send to agent', chords: ['Shift+A'], run: askToSend },
    { label: 'Hide secrets', chords: ['Shift+B'], run: hideSecrets },
    { label: 'Hide all like this', chords: ['Shift+H'], run: hideAllLikeThis },
    { label: 'Play or pause a clip', chords: ['K'], run: playOrPause },
    { label: 'Open an image', chords: ['Ctrl+O'], run: pickImage },
    { label: 'Zoom in', chords: ['Ctrl++', 'Ctrl+=', '+', '='], run: () => zoomByStep(1) },
    { label: 'Zoom out', chords: ['Ctrl+-', '-'], run: () => zoomByStep(-1) },
    { label: 'Fit to window', chords: ['Ctrl+0', '0'], run: () => zoomTo(undefined) },
    { label: 'Zoom to 100%', chords: ['Ctrl+1', '1'], run: () => zoomTo(1) },
    { label: 'Pan', chords: ['Space+drag'] },
    { label: 'This list', chords: ['?'], run: showShortcutList },
  ],
};
