// Remakes docs/images/ by using the production build. Run it with `npm run pictures`.
import { writeFileSync } from 'node:fs';
import { expect, test } from '../../tests/support/test.ts';
import { askIn, lastEntry } from '../../tests/support/user/assistant.ts';
import {
  button,
  captureRegion,
  chooseFromMenu,
  downloadFrom,
  editorAfter,
  onPicture,
  openImage,
  openOverlay,
} from '../../tests/support/user/basics.ts';
import { openLibrary } from '../../tests/support/user/library.ts';
import { ffmpeg } from '../../tests/support/user/recording.ts';
import { recordSteps } from '../../tests/support/user/steps.ts';
import { createFilm } from './film.ts';

const REGION = [
  [6, 6],
  [916, 436],
];

/** Time for a toast to fade, and for thumbnails and a filmstrip to be painted. */
const SETTLE_MS = 6000;

const CHECKOUT = `<title>Checkout · Example Shop</title>
<style>
  body { margin: 0; padding: 70px 35%; font: 20px Inter, system-ui, sans-serif; color: #1e293b; background: #f8fafc }
  input, button { display: block; box-sizing: border-box; width: 100%; margin: 8px 0 24px; padding: 12px; font: inherit }
  input { border: 1px solid #cbd5e1; border-radius: 8px }
  button { border: 0; border-radius: 8px; color: #fff; background: #0d9488 }
</style>
<script>history.replaceState(null, '', '/checkout')</script>
<h1>Checkout</h1>
<label>City <input></label>
<label>Coupon <input></label>
<button onclick="fetch('/api/orders', { method: 'POST' }); order.submit()">Place order</button>`;

/** A palette makes each file a fraction of its size. FFmpeg also keeps only what changes between a GIF's frames. */
function save(name, bytes) {
  const original = test.info().outputPath(name);
  writeFileSync(original, bytes);
  const isGif = name.endsWith('.gif');
  const dither = isGif ? 'none' : 'sierra2_4a';
  const palette = `split[a][b];[a]palettegen[palette];[b][palette]paletteuse=dither=${dither}`;
  const pauseAtEnd = isGif ? ['-final_delay', '200'] : [];
  ffmpeg('-i', original, '-filter_complex', palette, ...pauseAtEnd, `docs/images/${name}`);
}

async function shoot(name, page) {
  await page.bringToFront();
  await page.waitForTimeout(SETTLE_MS);
  save(`${name}.png`, await page.screenshot({ animations: 'disabled' }));
}

async function filmCapture(app, page) {
  const film = createFilm();
  await film.hold(page, 0.6);
  await openOverlay(app, page);
  const editor = await editorAfter(app, async () => {
    await film.moveTo(page, REGION[0]);
    await page.mouse.down();
    await film.moveTo(page, REGION[1], 8);
    await film.hold(page, 0.4);
    await page.mouse.up();
  });
  const hideSecrets = editor.getByRole('button', { name: 'Hide Secrets' });
  await expect(hideSecrets).toContainText('3');
  await film.hold(editor, 0.7);
  await film.click(hideSecrets);
  await expect(hideSecrets).not.toContainText('3');
  await film.hold(editor, 1);
  await film.click(button(editor, 'Arrow'));
  const [tail, tip] = await onPicture(editor, [696, 315], [806, 255]);
  await film.moveTo(editor, tail);
  await editor.mouse.down();
  await film.moveTo(editor, tip);
  await editor.mouse.up();
  await film.hold(editor, 0.5);
  await film.click(button(editor, 'Copy to Clipboard'));
  await editor.getByText('Copied!').first().waitFor();
  await film.hold(editor, 1.6);
  return { editor, video: film.toWebm() };
}

test.use({ browserOptions: { args: ['--window-size=1120,780'] } });

test('the pictures of the docs are remade', async ({ app, site }) => {
  const page = await app.open(site.url('demo.html', 'cloud.test'));
  const { editor, video } = await filmCapture(app, page);
  await editor.reload();
  await onPicture(editor);
  await shoot('editor', editor);
  await button(editor, 'Ask Gemini').click();
  await askIn(editor, 'Bug report', 'The total is not a number');
  await lastEntry(editor).evaluate((entry) => entry.scrollIntoView());
  await shoot('gemini', editor);

  await openOverlay(app, page);
  await page.mouse.move(836, 246);
  await shoot('overlay', page);
  await page.keyboard.press('Escape');

  const framed = await captureRegion(app, page, [484, 72], [908, 362]);
  await chooseFromMenu(framed, 'More Tools', 'Background');
  await framed.getByRole('radio', { name: '16:9', exact: true }).check();
  await shoot('background', framed);

  const shop = await app.open(site.add(CHECKOUT, { host: 'shop.test' }));
  const steps = await recordSteps(app, shop, async () => {
    // Chrome allows two shots a second, and a slower hand gives each step its own.
    await shop.getByLabel('City').pressSequentially('Oslo', { delay: 250 });
    await shop.getByLabel('Coupon').pressSequentially('SPRING', { delay: 250 });
    await shop.waitForTimeout(1500);
    await Promise.all([shop.waitForResponse('**/api/orders'), button(shop, 'Place order').click()]);
  });
  await steps.getByText('Click Place order').first().click();
  await onPicture(steps);
  await shoot('steps', steps);

  const clip = await openImage(app, video, 'Demo.webm');
  await button(clip, 'Export Options').click();
  await clip.getByRole('radio', { name: 'GIF' }).check();
  save('demo.gif', (await downloadFrom(clip, () => button(clip, 'Download as GIF').click())).bytes);
  await clip.reload();
  await clip.getByRole('slider', { name: 'Position' }).fill('3');
  await chooseFromMenu(clip, 'Edit Clip', 'Cut from Here');
  await clip.getByRole('slider', { name: 'Position' }).fill('0.2');
  await shoot('clip', clip);

  const library = await openLibrary(app);
  await expect(library.getByRole('article').locator('img')).toHaveCount(4);
  await shoot('library', library);
});
