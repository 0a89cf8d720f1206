import type { Mode } from '../../core/capture/modes.ts';
import { messageOf } from '../../core/error-message.ts';
import type { Report } from '../../services/messages/page-reports.ts';
import { bringForward, openEditor } from '../browser/editor-tab.ts';
import { type PageTab, pageTab } from '../browser/page-tab.ts';
import { recordFromPage } from '../recording/controls.ts';
import { toggleSteps } from '../steps/controls.ts';
import { captureFullPage } from './full-page/capture.ts';
import { captureScreen } from './screen.ts';
import { captureWhileScrolling, finishScrollCapture } from './scroll-capture/capture.ts';
import { cancelSelection } from './select-region.ts';
import { isSelecting, selectAfter, startSelection } from './start-selection.ts';

const FLOWS: Record<Mode, (tab: PageTab) => Promise<void>> = {
  region: (tab) => startSelection(tab, 'region'),
  element: (tab) => startSelection(tab, 'element'),
  visible: (tab) => startSelection(tab, 'visible'),
  'last-region': (tab) => startSelection(tab, 'last-region'),
  'full-page': captureFullPage,
  scrolling: captureWhileScrolling,
  'timer-3': (tab) => selectAfter(3, tab),
  'timer-10': (tab) => selectAfter(10, tab),
  screen: captureScreen,
  steps: toggleSteps,
  'quick-share': (tab) => startSelection(tab, 'region', 'share'),
  'speak-prompt': (tab) => startSelection(tab, 'region', 'prompt'),
};

async function run(mode: Mode, tab: PageTab): Promise<void> {
  try {
    if (!(await isSelecting(tab.id))) await FLOWS[mode](tab);
  } catch (error) {
    await openEditor({ problem: messageOf(error) }, tab.id);
  }
}

const stepsStarts = new Set<Promise<unknown>>();

/** A click on the icon waits for this. Before the recording exists, it would be taken for the start of a capture. */
export const untilStepsStarted = (): Promise<unknown> => Promise.allSettled(stepsStarts);

function trackStart(mode: Mode | 'record', start: Promise<unknown>): Promise<unknown> {
  if (mode === 'steps') stepsStarts.add(start);
  return start.finally(() => stepsStarts.delete(start));
}

/** A tab takes one capture at a time, so a double click starts one. While the user scrolls, it finishes that. */
export async function startCapture(mode: Mode, tab: PageTab): Promise<void> {
  if (finishScrollCapture(tab.id)) return;
  await trackStart(
    mode,
    navigator.locks.request(`start-${tab.id}`, { ifAvailable: true }, (isFree) => isFree && run(mode, tab)),
  );
}

async function leaveOverlayFor({ captureId, mode }: Report<'modeChosen'>, tabId: number): Promise<void> {
  if (!(await cancelSelection({ captureId }, tabId))) return;
  if (mode === 'record') return recordFromPage(tabId);
  const tab = pageTab(await chrome.tabs.get(tabId));
  await navigator.locks.request(`start-${tabId}`, () => run(mode, tab));
}

/** The user chose another mode in the overlay. */
export async function switchMode(report: Report<'modeChosen'>, tabId: number): Promise<void> {
  await trackStart(report.mode, leaveOverlayFor(report, tabId));
}

/** The user took up the editor's offer to scroll the page by hand. */
export async function startScrollCapture({ tabId }: { tabId: number }): Promise<void> {
  if (!(await bringForward(tabId)))
    throw new Error('That page has been closed. Open it and capture it again.');
  startCapture('scrolling', pageTab(await chrome.tabs.get(tabId)));
}
