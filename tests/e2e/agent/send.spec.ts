import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { encodeFrame } from '../../../src/companion/native-host/framing.ts';
import { clipWithSound, importClip } from '../../fixtures/made-clip.ts';
import { decodePng } from '../../support/pixels.ts';
import { microphoneHearing, READINGS, speechFile } from '../../support/speech.ts';
import { expect } from '../../support/test.ts';
import { sendDialog, sendToAgent, test, untilSent } from '../../support/user/agent.ts';
import { button, captureRegion, chooseFromMenu, draw, openSettings } from '../../support/user/basics.ts';
import { cardOf, openLibrary } from '../../support/user/library.ts';
import { recordSteps } from '../../support/user/steps.ts';

const KEY = `ghp_${'aB3dE6gH9'.repeat(4)}`;
const GREEN = [0, 255, 0];
const SHOP = `<title>Shop</title><style>body > * { position: absolute; left: 80px; margin: 0; font: 20px sans-serif }</style>
  <button id="pay" style="top: 80px">Pay now</button>
  <p style="top: 180px; background: lime">Marzipan</p><p style="top: 260px">Liquorice</p><p style="top: 340px">${KEY}</p>`;
const OVER_MARZIPAN = [
  [25, 125],
  [200, 180],
];
const OVER_LIQUORICE = [
  [25, 205],
  [200, 260],
];

const latest = async (companion) => (await companion.call('get_capture')).text;
const untilReplaced = (companion, hidden, kept) =>
  expect
    .poll(async () => {
      const text = await latest(companion);
      return !hidden.test(text) && text.includes(kept);
    })
    .toBe(true);

test('a picture reaches the agent, follows what is hidden later, and goes when it is withdrawn or deleted', async ({
  companion,
  site,
}) => {
  const app = await companion.startBrowser();
  const editor = await captureRegion(app, await app.open(site.add(SHOP)));
  await draw(editor, 'Rectangle', [30, 30], [150, 80]);
  const dialog = sendDialog(editor);

  await editor.keyboard.press('Shift+A');
  await expect(dialog).toContainText('screenshot-capture-pro connect');
  await editor.keyboard.type('Fix "this"');
  await button(dialog, 'Send').click();
  await expect(dialog).toContainText('Nothing was sent.');
  companion.connect();
  await button(dialog, 'Send').click();
  await untilSent(editor);
  const sent = await companion.call('get_capture');
  for (const fact of ['Fix', '#pay', 'Marzipan', 'Liquorice']) expect(sent.text).toContain(fact);
  expect(sent.text).not.toContain(KEY);
  expect(decodePng(sent.images[0])).toMatchObject({ width: 600, height: 400 });
  expect(decodePng(sent.images[0]).count(GREEN)).toBeGreaterThan(0);

  await draw(editor, 'Blur', ...OVER_MARZIPAN);
  await untilReplaced(companion, /Marzipan/, 'Liquorice');

  // Taking a blur away shows the agent nothing new, and closing the editor does not stop the update.
  await button(editor, 'Undo').click();
  await draw(editor, 'Blur', ...OVER_LIQUORICE);
  const address = editor.url();
  await editor.close();
  await untilReplaced(companion, /Liquorice/, 'Pay now');
  const replaced = await companion.call('get_capture');
  expect(replaced.text).not.toContain('Marzipan');
  expect(decodePng(replaced.images[0]).count(GREEN)).toBe(0);

  const reopened = await app.open(address);
  await chooseFromMenu(reopened, 'More', 'Withdraw from Agent');
  await expect(reopened.getByText('Withdrawn.')).toBeVisible();
  expect(await latest(companion)).not.toContain('Pay now');

  await sendToAgent(reopened);
  expect(await latest(companion)).toContain('Marzipan');
  const library = await openLibrary(app);
  await chooseFromMenu(cardOf(library, 'Shop'), 'Actions', 'Delete');
  await button(library, 'From This Computer').click();
  await expect.poll(() => latest(companion)).not.toContain('Pay now');
});

test('a host that is gone or older is named, and is caught up with; the policy takes copies back', async ({
  companion,
  site,
}) => {
  companion.connect();
  const app = await companion.startBrowser();
  const editor = await captureRegion(app, await app.open(site.add(SHOP)));
  await sendToAgent(editor);

  renameSync(companion.hostManifest, `${companion.hostManifest}.away`);
  await draw(editor, 'Blur', ...OVER_MARZIPAN);
  await expect(editor.getByText(/not replaced yet.*not connected/)).toBeVisible();

  const manifest = JSON.parse(readFileSync(`${companion.hostManifest}.away`, 'utf8'));
  const older = test.info().outputPath('older-host');
  const reply = encodeFrame({ protocol: 0, ok: false, error: 'Unknown request.' }).toString('hex');
  const script = `#!${process.execPath}\nprocess.stdin.once('data', () => process.stdout.write('${reply}', 'hex'));`;
  writeFileSync(older, script, { mode: 0o700 });
  writeFileSync(companion.hostManifest, JSON.stringify({ ...manifest, path: older }));
  const settings = await openSettings(app);
  const section = settings.locator('#agents');
  await expect(section).toContainText(/older than this extension.*1 item could not be replaced/s);

  companion.connect();
  await button(section, 'Check Again').click();
  await expect(section).toContainText('Connected to the companion command.');
  await untilReplaced(companion, /Marzipan/, 'Liquorice');

  await settings.evaluate(() => chrome.storage.local.set({ aiDisabled: true }));
  await expect.poll(() => latest(companion)).not.toContain('Liquorice');
  await editor.bringToFront();
  await chooseFromMenu(editor, 'More', 'Send to Agent');
  await expect(editor.getByText('Your organisation has switched AI off')).toBeVisible();
  await expect(sendDialog(editor)).toBeHidden();
});

test('a clip goes with a spoken note, stills and its transcript, and steps with their errors', async ({
  companion,
  site,
}) => {
  companion.connect();
  const app = await companion.startBrowser({ args: microphoneHearing(0.5, READINGS.amiable, 2) });
  const { editor } = await importClip(app, clipWithSound(speechFile(0.5, READINGS.youngMan, 0.5)), 4);
  await chooseFromMenu(editor, 'More', 'Send to Agent');
  await button(sendDialog(editor), 'Speak').click();
  await expect(sendDialog(editor).getByLabel('Note')).toHaveValue(/might even/i, { timeout: 40_000 });
  await button(sendDialog(editor), 'Send').click();
  await untilSent(editor);
  const clip = await companion.call('get_capture');
  expect(clip.text).toMatch(/might even.*young man/is);
  expect(clip.images.length).toBeGreaterThan(1);
  await draw(editor, 'Blur', [20, 20], [150, 120]);
  await button(editor, 'Mute').click();
  await untilReplaced(companion, /young man/i, 'might even');
  const { images: blurred } = await companion.call('get_capture');
  expect(blurred.map((still, index) => still.equals(clip.images[index]))).toEqual(
    clip.images.map(() => false),
  );

  const api = site.add('No Marzipan', { status: 500 });
  const page = await app.open(
    site.add(
      `<label>City <input></label><button onclick="fetch('${api}').then(() => { throw new TypeError('no order') })">Save</button>
      <p style="position: absolute; left: 100px; top: 200px; font: bold 24px sans-serif; color: lime">Marzipan</p>`,
    ),
  );
  const stepsEditor = await recordSteps(app, page, async () => {
    await page.getByLabel('City').pressSequentially('Oslo');
    await Promise.all([page.waitForEvent('pageerror'), button(page, 'Save').click()]);
  });
  await sendToAgent(stepsEditor, 'Why no Marzipan?');
  const steps = await companion.call('get_capture');
  for (const fact of ['Oslo', 'Save', 'no order', '500', 'No Marzipan']) expect(steps.text).toContain(fact);
  const greenIn = ({ images }) => images.map((image) => decodePng(image).count(GREEN) > 0);
  expect(greenIn(steps)).toEqual([true, true, true]);

  await draw(stepsEditor, 'Blur', [20, 80], [200, 220]);
  await untilReplaced(companion, /Marzipan/, 'Oslo');
  await button(stepsEditor, 'Hide in All Steps').click();
  await expect.poll(async () => greenIn(await companion.call('get_capture'))).toEqual([false, false, false]);
});

test('after disconnect, no copy is said to be left, and withdrawing succeeds', async ({
  companion,
  site,
}) => {
  companion.connect();
  const app = await companion.startBrowser();
  const editor = await captureRegion(app, await app.open(site.add(SHOP)));
  await sendToAgent(editor);
  const section = (await openSettings(app)).locator('#agents');
  await expect(section).toContainText('Agents can read 1 item');
  companion.disconnect();
  await button(section, 'Withdraw All').click();
  await expect(button(section, 'Withdraw All')).toBeHidden();
  await expect(section.page().getByText(/not withdrawn|Agents can read/)).toHaveCount(0);
});
