// A field's text is measured in a copy, which has to put each letter where the field does.
import { inkLeft } from '../../support/ink.ts';
import { expect, test } from '../../support/test.ts';
import { button, captureVisible, copiedText, exported } from '../../support/user/basics.ts';

const EMAIL = 'AVAVAVAVAY.jay.Tippy@mail.example.jp';
const input = (look, value = EMAIL) => `<input ${look} value="${value}">`;
const area = (look) => `<textarea ${look}>${EMAIL} ${EMAIL}</textarea>`;
const select = (look) => `<select ${look}><option>${EMAIL}</select>`;
const FIELDS = [
  input('lang="ja"'),
  input('lang="zh-CN" style="font-family: serif"'),
  input('style="font-kerning: none"'),
  input('style="font-size-adjust: 0.7"'),
  input('dir="rtl"'),
  input('type="search" style="text-align: right"'),
  input('list="known" style="text-align: center"'),
  input('type="number" autocomplete="tel" style="text-align: right"', '4155552671'),
  input('type="date" autocomplete="bday"', '1980-05-03'),
  input('type="date" aria-label="Date of birth" style="font-size: 28px; text-align: right"', '1981-06-04'),
  input('type="date" autocomplete="bday" style="text-align: center"', '1982-07-05'),
  input('type="date" autocomplete="bday" dir="rtl"', '1983-08-06'),
  select(''),
  select('style="text-align: center"'),
  select('dir="rtl"'),
  area('lang="ko"'),
  area('style="line-break: anywhere"'),
  area('style="text-align-last: right"'),
  area('style="writing-mode: vertical-rl; width: 60px; height: 300px"'),
];
// The fields' own buttons keep their room but leave no ink, so that all ink is text.
const PAGE = `<!doctype html><meta charset="utf-8"><style>
    input, textarea, select { box-sizing: border-box; width: 400px; margin: 4px; padding: 6px; border: 0; resize: none;
      font: 14px/20px sans-serif; background: #fff; vertical-align: top }
    ::-webkit-calendar-picker-indicator { opacity: 0 }
  </style>
  ${FIELDS.join('')}<datalist id="known"><option>Ada</datalist>`;
const ARROW_WIDTH = 20;

test('a secret in a field is covered whole, whatever its type, language and typography', async ({
  app,
  site,
}) => {
  const page = await app.open(site.add(PAGE));
  const boxes = await page
    .locator('input, textarea, select')
    .evaluateAll((fields) => fields.map((field) => field.getBoundingClientRect().toJSON()));
  // A drop-down's arrow cannot be made clear, so it is left out.
  for (const [index, field] of FIELDS.entries()) {
    if (!field.startsWith('<select')) continue;
    boxes[index].width -= ARROW_WIDTH;
    if (field.includes('rtl')) boxes[index].x += ARROW_WIDTH;
  }
  const editor = await captureVisible(app, page);
  const before = await exported(editor);
  expect(await copiedText(app, editor)).toContain('1980');
  await button(editor, 'Hide Secrets').click();
  await expect(editor.getByText('Look it over')).toBeVisible();
  const after = await exported(editor);
  expect(FIELDS.filter((_, index) => inkLeft(before, after, [boxes[index]]) > 0)).toEqual([]);
});

test('the value of a field with no room to spare is still copied', async ({ app, site }) => {
  const page = await app.open(
    site.add(`<!doctype html><style>::-webkit-inner-spin-button { appearance: none }</style>
      <p><select style="appearance: none; padding: 0; border: 0"><option>Shipped</select>
      <p><input type="number" value="120" style="width: 30px; text-align: right">`),
  );
  expect(await copiedText(app, await captureVisible(app, page))).toMatch(/^Shipped\s+120$/);
});
