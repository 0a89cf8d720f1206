import type { BackgroundCalls } from '../services/messages/background-calls.ts';
import { serve } from '../services/messages/channel.ts';
import { servePageReports } from '../services/messages/page-reports.ts';
import { hideSettingsFromPages } from '../services/store/settings.ts';
import { sweepFrames } from './capture/frames.ts';
import { cancelSelection, finishSelection, preloadEditor, startSelection } from './capture/select-region.ts';
import { driveCalls } from './drive/calls.ts';
import { saveWhenSettled, startOutbox } from './drive/schedule.ts';

chrome.action.onClicked.addListener(startSelection);

const startedAt = Date.now();
const sweepEarlierFrames = (): Promise<void> => sweepFrames(({ frozenAt }) => frozenAt < startedAt);
chrome.runtime.onStartup.addListener(sweepEarlierFrames);
chrome.runtime.onInstalled.addListener(sweepEarlierFrames);
chrome.tabs.onRemoved.addListener((closedId) => sweepFrames(({ tabId }) => tabId === closedId));

servePageReports({
  selectionBegan: preloadEditor,
  selectionCancelled: cancelSelection,
  regionChosen: finishSelection,
});

serve<BackgroundCalls>('background', {
  captureWillChange: ({ captureId }) => saveWhenSettled(captureId),
});

serve('drive', driveCalls);
startOutbox();

hideSettingsFromPages();
