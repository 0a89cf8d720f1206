import { isMode } from '../core/capture/modes.ts';
import { setIdOf } from '../core/steps/picture-id.ts';
import { openLibrary } from '../services/browser/pages.ts';
import type { BackgroundCalls } from '../services/messages/background-calls.ts';
import { serve } from '../services/messages/channel.ts';
import { servePageReports } from '../services/messages/page-reports.ts';
import { hideSettingsFromPages } from '../services/settings/storage.ts';
import { onChange } from '../services/store/changes.ts';
import { serveAgent } from './agent/serve-agent.ts';
import { pageTab } from './browser/page-tab.ts';
import { sweepFrames } from './capture/frames.ts';
import { saveLeftEdits } from './capture/left-edits.ts';
import { reportInterruptedJobs } from './capture/long-job.ts';
import { hideSecretsIfAutomatic } from './capture/secret-scan.ts';
import { cancelSelection, finishSelection, prepareForRegion } from './capture/select-region.ts';
import { startCapture, startScrollCapture, switchMode, untilStepsStarted } from './capture/start.ts';
import { driveCalls } from './drive/calls.ts';
import { saveDebounced, startOutbox } from './drive/schedule.ts';
import { createMenus } from './install/menus.ts';
import { welcomeOnce } from './install/welcome.ts';
import { emptyBin, startLibraryCleanup } from './library/retention.ts';
import { toggleRecording } from './recording/controls.ts';
import {
  handleBarCommand,
  keepBarLayout,
  showRecordingControls,
  startPageBars,
} from './recording/page-bar.ts';
import { noteClick } from './recording/picked-tab.ts';
import { serveRecordings } from './recording/serve-recordings.ts';
import { startTranscribing, transcribeClip } from './speech/transcribe.ts';
import { handleIconClick } from './steps/controls.ts';
import { serveSteps } from './steps/serve-steps.ts';

function startNamed(name: unknown, tab?: chrome.tabs.Tab): void {
  if (name === 'library') openLibrary();
  else if (name === 'record') toggleRecording(tab?.id);
  else if (tab && isMode(name)) startCapture(name, pageTab(tab));
}

chrome.action.onClicked.addListener(async (tab) => {
  await untilStepsStarted();
  if (await handleIconClick(pageTab(tab))) return;
  if (!(await showRecordingControls(pageTab(tab).id))) startNamed('region', tab);
});
chrome.commands.onCommand.addListener(startNamed);
chrome.contextMenus.onClicked.addListener(({ menuItemId }, tab) => startNamed(menuItemId, tab));
chrome.runtime.onInstalled.addListener(createMenus);
chrome.runtime.onInstalled.addListener(welcomeOnce);

const startedAt = Date.now();
const sweepEarlierFrames = (): Promise<void> => sweepFrames(({ frozenAt }) => frozenAt < startedAt);
chrome.runtime.onStartup.addListener(sweepEarlierFrames);
chrome.runtime.onInstalled.addListener(sweepEarlierFrames);
chrome.tabs.onRemoved.addListener((closedId) => sweepFrames(({ tabId }) => tabId === closedId));

servePageReports({
  selectionBegan: prepareForRegion,
  selectionCancelled: cancelSelection,
  regionChosen: finishSelection,
  modeChosen: switchMode,
  jobEnded: async () => undefined,
  recordingOrdered: handleBarCommand,
  recordingClicked: noteClick,
  recordingBarChanged: keepBarLayout,
});

serve<BackgroundCalls>('background', {
  captureWillChange: ({ captureId }) => noteChange(captureId),
  saveLeftEdits: ({ captureId, sourceId, edits }) => saveLeftEdits(captureId, sourceId, edits),
  hideSecretsIfAutomatic: ({ captureId }) => hideSecretsIfAutomatic(captureId),
  transcribeClip: ({ captureId }) => transcribeClip(captureId),
  emptyBin,
  startScrollCapture,
  captureScreen: ({ tabId }) => startCapture('screen', { id: tabId, title: '', url: '' }),
});

async function noteChange(changedId: string): Promise<void> {
  // A step's picture goes to Drive only as a part of its set.
  const id = setIdOf(changedId) ?? changedId;
  await Promise.all([saveDebounced(id), hideSecretsIfAutomatic(id)]);
}
onChange('capture', noteChange);

serve('drive', driveCalls);
reportInterruptedJobs();
startOutbox();
startPageBars();
startLibraryCleanup();
serveRecordings();
serveSteps();
serveAgent();
startTranscribing();

hideSettingsFromPages();
