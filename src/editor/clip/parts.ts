// What a clip adds to the editor. `Player.tsx` loads it when one is opened.
export { ClipBar } from './ClipBar.tsx';
export { BubbleHandle } from './camera/BubbleHandle.tsx';
export { CaptionOverlay } from './transcript/CaptionOverlay.tsx';
export { BurnInSwitch, burnsCaptions, CaptionItems } from './transcript/controls.tsx';
export { hasCaptions } from './transcript/exports.ts';
export { lines } from './transcript/state.ts';
export { TranscriptPanel } from './transcript/TranscriptPanel.tsx';
export { ZoomAim, ZoomOptions } from './zoom/ZoomAim.tsx';
