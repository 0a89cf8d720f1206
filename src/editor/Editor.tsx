import type { VNode } from 'preact';
import { Toast } from '../ui/components/Toast.tsx';
import { assistantPanel } from './assistant/AskGemini.tsx';
import { backgroundPanel } from './backdrop/open-panel.ts';
import { CanvasView } from './canvas/CanvasView.tsx';
import { ClipPart } from './clip/Player.tsx';
import { ArrangeButton, combineDialog } from './combine/controls.tsx';
import { Gaps } from './document/Gaps.tsx';
import { MakePermanent } from './document/MakePermanent.tsx';
import { openProblem, stepsView } from './document/open.ts';
import { SaveProblem } from './document/SaveProblem.tsx';
import { item } from './document/stored.ts';
import { DriveStatus } from './drive/DriveStatus.tsx';
import { PickerPart } from './inspect/PickerPart.tsx';
import { EmptyState } from './open/EmptyState.tsx';
import { RecordingBar } from './recording/RecordingBar.tsx';
import { ShortcutList } from './shortcuts/ShortcutList.tsx';
import { likeThisView } from './text/like-this.ts';
import { Toolbar } from './toolbar/Toolbar.tsx';
import { ToolOptions } from './toolbar/ToolOptions.tsx';
import './editor.css';

export function Editor({ isEmpty }: { isEmpty: boolean }): VNode {
  const hasNothingToShow = !item.value && (isEmpty || openProblem.value !== undefined);
  if (hasNothingToShow) {
    return (
      <>
        <EmptyState />
        <Toast />
      </>
    );
  }
  return (
    <div class="editor">
      <div>
        <header>
          <Toolbar />
          <div class="option-bar">
            <ClipPart name="ZoomOptions" />
            <ToolOptions />
            <div class="option-bar-end">
              <DriveStatus />
              <ArrangeButton />
            </div>
          </div>
          <SaveProblem />
          <RecordingBar />
        </header>
        <Toast>
          <Gaps />
        </Toast>
      </div>
      <main class="workspace">
        <h1 class="visually-hidden">Screenshot editor</h1>
        {stepsView.value}
        <CanvasView>
          <ClipPart name="BubbleHandle" />
          <ClipPart name="CaptionOverlay" />
          <ClipPart name="ZoomAim" />
          <PickerPart name="PickerLoupe" />
        </CanvasView>
        <ClipPart name="TranscriptPanel" />
        {backgroundPanel.value}
        {assistantPanel.value}
      </main>
      <ClipPart name="ClipBar" />
      <ShortcutList />
      <MakePermanent />
      {likeThisView.value}
      {combineDialog.value}
    </div>
  );
}
