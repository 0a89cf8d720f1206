import { openZip } from '../../../src/services/zip/zip.ts';
import { hasPoppler, pdfText } from '../../support/pdf.ts';
import { decodePng } from '../../support/pixels.ts';
import { dumpLibrary } from '../../support/stored-library.ts';
import { expect, test } from '../../support/test.ts';
import { button, chooseFromMenu, downloadFrom, storedRecords } from '../../support/user/basics.ts';
import { finishSteps, startSteps } from '../../support/user/steps.ts';

/** All that has to be covered is drawn in this colour. */
const MAGENTA = [255, 0, 255];
const STYLE = `<style>input, select, output { font: bold 20px monospace; color: #f0f }
  input, select { background: #f0f; border: 0 } .box { width: 50px } #city { all: revert }</style>`;
const boxes = (count, attributes) =>
  Array.from({ length: count }, (_, index) => `<input class=box ${attributes(index)}>`).join(' ');
/** Moves on when a box is full, and spreads a pasted code over the boxes. */
const ROW_SCRIPT = `function row(root, onChange) {
  const all = [...root.querySelectorAll('.box')], tell = () => onChange(all.map((box) => box.value));
  all.forEach((box, index) => {
    box.oninput = () => { console.log('box', box.value); if (box.value.length === box.maxLength) all[index + 1]?.focus(); tell() };
    box.onpaste = (event) => {
      event.preventDefault();
      [...event.clipboardData.getData('text')].forEach((char, place) => { all[place].value = char });
      tell();
    };
  });
}`;

/** Matches any four characters in a row of these values, also with something else between them. */
const partsOf = (...values) =>
  new RegExp(
    values
      .flatMap((value) => [...value.slice(3)].map((_, start) => [...value.slice(start, start + 4)]))
      .map((part) => part.join('(?:\\W|%\\w\\w|&d\\d=){0,6}'))
      .join('|'),
  );

/** Ids, times, places and ports are full of digits that could match by chance. */
const withoutChance = (text) =>
  text.replace(/[\da-f]{8}-[\da-f-]{27}|127[\\.01]+:\d+|\d{4}-\d\d-\d\dT[\d:.]+|"\d+-\d+"|": ?[\d.]+/g, '~');

async function expectNowhere(app, editor, secrets) {
  const { stores } = await dumpLibrary(app);
  for (const [, { blob }] of stores.images.records)
    expect.soft(decodePng(Buffer.from(blob.base64, 'base64')).count(MAGENTA)).toBe(0);
  const strings: string[] = [];
  JSON.stringify(stores, (key, value) => {
    if (typeof value === 'string' && !/^(base64|id|\d+)$/.test(key)) strings.push(value);
    return value;
  });
  const texts = { stored: strings.join('\n') };

  await editor.bringToFront();
  const saved = async (item) =>
    (await downloadFrom(editor, () => chooseFromMenu(editor, 'More', item))).bytes;
  for (const item of ['Save HAR', 'Save Playwright Test']) texts[item] = `${await saved(item)}`;
  for (const [name, open] of await openZip(new Blob([await saved('Save as Markdown')])))
    if (!name.endsWith('.png')) texts[name] = await (await open()).text();
  if (hasPoppler) texts.pdf = pdfText((await downloadFrom(editor)).bytes);
  for (const [name, text] of Object.entries(texts))
    expect
      .soft(withoutChance(text).match(new RegExp(`.{0,40}(${secrets.source}).{0,40}`))?.[0], name)
      .toBeUndefined();
  return texts;
}

/** Clicks Send, and finishes once the page as it then looks is the picture of a step. */
async function sendAndFinish(app, page) {
  await Promise.all([page.waitForResponse(/sent/), button(page, 'Send').click()]);
  await page.evaluate(() => history.pushState(0, '', '/done'));
  await button(page, 'Done').click();
  const editor = await finishSteps(app, page);
  const [{ steps }] = await storedRecords(editor, 'stepLists');
  expect(steps.at(-1).pictureId).toBeTruthy();
  return editor;
}

test('a card is kept nowhere, however the page lays it out, regroups it and repeats it', async ({
  app,
  site,
}) => {
  const frame =
    site.add(`${STYLE}<fieldset><legend>Card number</legend>${boxes(4, () => 'maxlength=4')}</fieldset>
    <script>${ROW_SCRIPT} row(document, (parts) => console.log('parts', parent.parts = parts))</script>`);
  const page = await app.open(
    site.add(`${STYLE}<label>City <input id=city></label>
    <p><label>Number <input id=card autocomplete=cc-number></label> <output></output></p>
    <p><select aria-label=Month autocomplete=cc-exp-month><option>May<option>June</select></p>
    <p><span>Security code</span> <input id=last></p>
    <p><text-field label="Credit card"></text-field></p><iframe src="${frame}" width=500></iframe>
    <button onclick="send()">Send</button><button>Done</button>
    <script>
      const inner = document.querySelector('text-field').attachShadow({ mode: 'open' });
      inner.innerHTML = \`${STYLE}<input>\`;
      card.oninput = () => {
        card.value = card.value.replace(/\\D/g, '').replace(/(.{4})(?=.)/g, '$1 ');
        document.querySelector('output').textContent = card.value.replaceAll(' ', ' · ');
        console.log('typing', card.value, card.value.replaceAll(' ', ''));
      };
      function send() {
        const all = [card.value.replaceAll(' ', '\\u00a0'), last.value, inner.lastChild.value.replace(/.{4}/g, '$& '), parts.join('')];
        console.error('Declined', ...all);
        fetch('/sent?' + new URLSearchParams({ all }));
      }
    </script>`),
  );
  const secrets = ['4916738205647193', '5283940671582946', '6759182736450918', '8362'];
  await startSteps(app, page);
  await page.getByLabel('City').pressSequentially('Oslo');
  await page.getByLabel('Number').pressSequentially(secrets[0]);
  await page.getByLabel('Month').press('ArrowDown');
  await page.locator('#last').pressSequentially(secrets[3]);
  await page.locator('text-field input').pressSequentially(secrets[1]);
  await page.frameLocator('iframe').locator('input').first().click();
  await page.keyboard.type(secrets[2]);

  const texts = await expectNowhere(app, await sendAndFinish(app, page), partsOf(...secrets));
  expect(texts['steps.md']).toMatch(/Type Oslo in City.*Choose \S+hidden\S+ in Month.*Declined/s);
  expect(texts.stored.match(/.{0,40}June.{0,40}|box \d+/gs)).toBeNull();
});

// The sliding text has a margin, or a scroll bar would come and go, and move Finish from under the click.
test('a one-time code is kept nowhere, typed or pasted into a row of boxes', async ({ app, site }) => {
  const page = await app.open(
    site.add(`${STYLE}<form id=typed><label>Enter it ${boxes(6, (index) => `maxlength=1 name=d${index}`)}</label></form>
    <p id=pasted>${boxes(6, (index) => (index ? '' : 'autocomplete=one-time-code'))}</p>
    <p id=closed></p><output></output>
    <style>output { display: block; margin: 0 50px 80px 0; animation: 1s infinite slide } @keyframes slide { to { translate: 40px 30px } }</style>
    <button onclick="send()">Send</button><button>Done</button>
    <script>${ROW_SCRIPT}
      const codes = {}, inner = document.querySelector('#closed').attachShadow({ mode: 'closed' });
      inner.innerHTML = \`${STYLE}<input placeholder="Verification code">\`;
      inner.lastChild.oninput = ({ target }) => console.log('closed', codes.closed = target.value);
      row(typed, (digits) => console.log('typed', digits, codes.typed = digits.join('')));
      row(pasted, (chars) => {
        console.log('pasted', codes.pasted = chars.join(''));
        pasted.querySelectorAll('input').forEach((box) => { box.value = '' });
      });
      function send() {
        document.querySelector('output').textContent = codes.typed.replace(/.../, '$& ') + ' ' + codes.pasted;
        console.error('Wrong', codes);
        fetch('/sent?' + new URLSearchParams(new FormData(typed)));
      }
    </script>`),
  );
  const secrets = ['482913', 'K7QX2M', '750386'];
  await app.context.grantPermissions(['clipboard-write']);
  await startSteps(app, page);
  await page.locator('#typed input').first().click();
  await page.keyboard.type(secrets[0]);
  await page.locator('#typed input').first().click();
  await page.evaluate((code) => navigator.clipboard.writeText(code), secrets[1]);
  await page.locator('#pasted input').first().press('ControlOrMeta+V');
  await page.locator('#closed').click({ position: { x: 10, y: 10 } });
  await page.keyboard.type(secrets[2]);

  const texts = await expectNowhere(app, await sendAndFinish(app, page), partsOf(...secrets));
  expect(texts['steps.md']).not.toMatch(/Type \d/);
  expect(texts.stored.match(/box \d+/g)).toBeNull();
  expect(texts['log.txt']).toMatch(/pasted \[hidden\].*Wrong/s);
});
