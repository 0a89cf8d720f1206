import { expect } from '@playwright/test';
import { CLIENT_ID } from '../../fakes/google/oauth.ts';
import { button, openSettings } from './basics.ts';

/** Connects Drive as a user does, and returns the Settings page. */
export async function connectDrive(app) {
  const settings = await openSettings(app);
  await settings.getByLabel('Google client ID').fill(CLIENT_ID);
  await button(settings, 'Connect Google Drive').click();
  await expect(settings.getByText('Connected as user@example.com')).toBeVisible();
  return settings;
}

export const savedToDrive = (editor) => expect(editor.getByText('Saved to Drive!')).toBeVisible();

/**
 * Tells the worker of the open item, as an edit does. Its upload would wait for the edits to pause, but its job is
 * stored before this resolves, so no job then means no upload later.
 */
export async function offerForAutomaticSaving(editor) {
  const input = { captureId: new URL(editor.url()).searchParams.get('id') };
  const answer = await editor.evaluate((call) => chrome.runtime.sendMessage(call), {
    channel: 'drive',
    name: 'save',
    input,
  });
  expect(answer).toEqual({});
}
