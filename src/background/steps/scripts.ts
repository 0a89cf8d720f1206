import hooksScript from '../../content/steps/hooks/main.ts?script&iife';
import recorderScript from '../../content/steps/main.ts?script&iife';
import { injectBetweenShots } from '../capture/screenshot.ts';

const IDS = { recorder: 'steps-recorder', hooks: 'steps-hooks' };

export async function unregisterScripts(): Promise<void> {
  const registered = await chrome.scripting.getRegisteredContentScripts({ ids: Object.values(IDS) });
  if (registered.length > 0)
    await chrome.scripting.unregisterContentScripts({ ids: registered.map(({ id }) => id) });
}

/** Runs the recorder in the tab now, and at the start of each later page of this origin that `activeTab` covers. */
export async function installScripts(tabId: number, url: string): Promise<void> {
  await injectBetweenShots(tabId, recorderScript);
  await unregisterScripts();
  const { protocol, host } = new URL(url);
  const shared = {
    matches: [`${protocol}//${host}/*`],
    runAt: 'document_start' as const,
    persistAcrossSessions: false,
  };
  const inEveryFrame = { allFrames: true, matchOriginAsFallback: true };
  await Promise.all([
    chrome.scripting.registerContentScripts([
      { ...shared, ...inEveryFrame, id: IDS.hooks, js: [hooksScript], world: 'MAIN' },
      { ...shared, id: IDS.recorder, js: [recorderScript] },
    ]),
    chrome.scripting.executeScript({
      target: { tabId, allFrames: true },
      files: [hooksScript],
      world: 'MAIN',
      injectImmediately: true,
    }),
  ]);
}
