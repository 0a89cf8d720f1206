import { expect, test } from '../../support/test.ts';
import { button } from '../../support/user/basics.ts';

test('rare settings are folded until they are asked for, linked to or in use', async ({ app }) => {
  const address = app.url('src/settings/index.html');
  const settings = await app.open(address);
  for (const label of ['Google client ID', 'Gemini API key'])
    await expect(settings.getByLabel(label)).toBeVisible();
  await expect(button(settings, 'Connect Google Drive')).toBeVisible();
  await expect(settings.getByText('Keep items on this computer')).toBeVisible();
  await expect(settings.locator('.fold[open]')).toHaveCount(0);

  const patterns = settings.getByLabel('Your own words and patterns');
  await settings.locator('summary', { hasText: 'More to hide' }).press('Enter');
  await patterns.fill('Falcon');
  await patterns.clear();
  await patterns.fill('Osprey');
  await expect
    .poll(() => settings.evaluate(() => chrome.storage.local.get()))
    .toMatchObject({ ownSecrets: 'Osprey' });

  const linked = await app.open(`${address}#geminiBaseUrl`);
  await expect(linked.getByLabel('Gemini base URL')).toBeInViewport();
  await expect(linked.getByLabel('Your own words and patterns')).toBeVisible();
  await expect(button(linked, 'Add Mode')).toBeHidden();
  await linked.goto(`${address}#modes`);
  await expect(button(linked, 'Add Mode')).toBeInViewport();
  await linked.getByRole('link', { name: 'Text', exact: true }).click();
  await expect(linked.getByLabel('Language of text in pictures')).toBeInViewport();
});
