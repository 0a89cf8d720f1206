import { Copy, Redo2, Undo2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button } from '../../ui/components/Button.tsx';
import { AskGemini } from '../assistant/AskGemini.tsx';
import { canStepHistory, stepHistory } from '../document/editing.ts';
import { DriveLinkButton } from '../drive/DriveLinkButton.tsx';
import { copyPicture } from '../export/copy.ts';
import { DownloadButton } from '../export/DownloadButton.tsx';
import { RecordButton } from '../recording/RecordButton.tsx';
import { CopyTextButton, HideSecretsButton } from '../text/TextButtons.tsx';
import { MoreMenu } from './MoreMenu.tsx';
import { ToolButtons } from './ToolButtons.tsx';
import './toolbar.css';

export function Toolbar(): VNode {
  return (
    <div class="toolbar">
      <ToolButtons />
      <div class="toolbar-group">
        <Button
          label="Undo"
          icon={Undo2}
          iconOnly
          variant="quiet"
          shortcut="Ctrl+Z"
          disabled={!canStepHistory('undo')}
          onClick={() => stepHistory('undo')}
        />
        <Button
          label="Redo"
          icon={Redo2}
          iconOnly
          variant="quiet"
          shortcut="Ctrl+Shift+Z"
          disabled={!canStepHistory('redo')}
          onClick={() => stepHistory('redo')}
        />
      </div>
      <div class="toolbar-actions">
        <HideSecretsButton />
        <RecordButton collapses />
        <AskGemini />
        <CopyTextButton />
        <DownloadButton />
        <Button
          label="Copy to Clipboard"
          icon={Copy}
          class="collapses-first"
          shortcut="Ctrl+C"
          onClick={copyPicture}
        />
        <DriveLinkButton />
        <MoreMenu />
      </div>
    </div>
  );
}
