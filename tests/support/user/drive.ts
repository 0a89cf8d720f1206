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
