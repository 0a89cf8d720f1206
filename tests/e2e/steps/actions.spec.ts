import { expect, test } from '../../support/test.ts';
import { button } from '../../support/user/basics.ts';
import { finishSteps, startSteps } from '../../support/user/steps.ts';

const PAGE = `<!doctype html><title>Order</title>
  <body style="margin: 120px">
  <form onsubmit="event.preventDefault(); history.pushState(null, '', '/thanks')">
    <label>City: <input></label>
    <label><input type="checkbox" hidden> Gift wrap</label>
    <select aria-label="Size"><option>Small<option>Large</select>
    <button>Order</button>
  </form>
  <div contenteditable aria-label="Note" role="textbox"></div>
  <p ondblclick="">Rename me</p>
  <div role="menuitem" onpointerdown="this.remove()">Archive</div>
  <div><template shadowrootmode="open"><button><b>In</b> shadow</button></template></div>
  <iframe srcdoc="<button>In frame</button>"></iframe>`;

test('each gesture is one step, in widgets, shadow roots and frames too', async ({ app, site }) => {
  const page = await app.open(site.add(PAGE));
  await startSteps(app, page);

  await page.getByText('Gift wrap').click();
  await page.getByLabel('Size').press('ArrowDown');
  await page.getByLabel('Note').click();
  await page.keyboard.type('Ring\ntwice');
  await page.getByText('Rename me').dblclick();
  await page.getByText('Archive').click();
  await button(page, 'In shadow').click();
  await button(page.frameLocator('iframe[srcdoc]'), 'In frame').click();
  await page.getByLabel('City').click();
  await page.keyboard.type('Oslo\n');
  await page.evaluate(() => history.replaceState(null, '', '?kept=state'));

  const editor = await finishSteps(app, page);
  await expect(editor.getByRole('list', { name: 'Steps' }).getByRole('listitem')).toContainText([
    'Check Gift wrap',
    'Choose Large in Size',
    'Type Ring twice in Note',
    'Double-click Rename me',
    'Click Archive',
    'Click In shadow',
    'Click In frame',
    'Type Oslo in City',
    'Press Enter in City',
    '/thanks',
  ]);
  await expect(editor.getByText(/Click (City|Order|Note|Finish)/)).toHaveCount(0);
});
