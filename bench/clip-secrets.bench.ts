import { scrollingClip } from '../tests/fixtures/scrolling-clip.ts';
import { expect, test } from '../tests/support/test.ts';
import { button, openImage } from '../tests/support/user/basics.ts';
import { reportRatio } from './report.ts';

const SECONDS = 30;

test('Hide Secrets on a clip', async ({ app }) => {
  // A full page of text at 1080p, which is still but for two scrolls of a second each.
  const scroll = 'clip(t-10,0,1)*500+clip(t-20,0,1)*500';
  const options = { width: 1920, height: 1080, seconds: SECONDS, scroll, addressLines: [10, 45, 60] };
  const editor = await openImage(app, await scrollingClip(app, options), 'page.webm');
  const start = performance.now();
  await button(editor, 'Hide Secrets').click();
  const report = editor.getByText(/Hid \d|No secrets were found/);
  await report.waitFor({ timeout: 4 * SECONDS * 1000 });
  const took = (performance.now() - start) / 1000;
  await expect(report).toContainText('Hid 3 email addresses');
  reportRatio('Hide Secrets against the length of a mostly still clip', took, SECONDS, 0.5, 's');
});
