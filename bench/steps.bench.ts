import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '../tests/support/test.ts';
import { button, openOverlay } from '../tests/support/user/basics.ts';
import { launchUnattached, test } from './display.ts';
import { median, reportRatio } from './report.ts';

const ROUNDS = 15;

/** At the key G it makes 1,000 requests, one after another, logs each answer, and reports the time that took. */
const BUSY_PAGE = `<!doctype html><title>Orders</title><h1>Orders</h1><script>
  onkeydown = async ({ key }) => {
    if (key !== 'g') return;
    const start = performance.now();
    for (let index = 0; index < 1000; index++) {
      console.log('Loaded order', index, await (await fetch('/orders/' + index)).json());
    }
    const isHooked = !String(fetch).includes('fetch');
    fetch('/result?' + new URLSearchParams({ time: performance.now() - start, isHooked }));
  };
</script>`;

async function serveBusyPage() {
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://site');
    if (pathname === '/result') server.emit('result', Object.fromEntries(searchParams));
    response.setHeader('content-type', pathname === '/' ? 'text/html' : 'application/json');
    response.end(pathname === '/' ? BUSY_PAGE : JSON.stringify({ path: pathname, total: 42, paid: true }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, address: `http://127.0.0.1:${server.address().port}/` };
}

// A debugger makes each console call far slower, which would hide what the hooks add.
test('recording steps on a busy page', async ({ display }) => {
  const { server, address } = await serveBusyPage();
  const close = await launchUnattached(display, address, [address]);
  for (const keys of ['key alt+shift+s', 'key b']) {
    await sleep(2000);
    display.input(keys);
  }
  async function timeInTab(tab, isRecorded) {
    await sleep(500);
    display.input(`key ctrl+${tab}`);
    await sleep(1000);
    display.input('key g');
    const [{ time, isHooked }] = await once(server, 'result', { signal: AbortSignal.timeout(30_000) });
    expect(isHooked).toBe(`${isRecorded}`);
    return Number(time);
  }
  const [recorded, plain] = [[], []];
  try {
    await sleep(2000);
    for (let round = 0; round <= ROUNDS; round++) {
      recorded.push(await timeInTab(1, true));
      plain.push(await timeInTab(2, false));
    }
  } finally {
    close();
    server.close();
  }
  // The first round warms both up.
  reportRatio('1,000 requests and logs, recorded', median(recorded.slice(1)), median(plain.slice(1)), 1.05);
});

const COUNTER_PAGE = `<!doctype html><title>Counter</title><h1>0</h1>
  <button onclick="console.log('Count', ++document.querySelector('h1').textContent); fetch(location)">Add one</button>
  ${'<p>Invoice 1042 was sent to the billing team on Monday, and is still waiting for a review.'.repeat(20)}`;

/** Records clicks slowly enough for each to get a picture of its own, and returns the editor that opens. */
async function recordSteps(app, site, count) {
  const page = await app.open(site.add(COUNTER_PAGE));
  await openOverlay(app, page);
  await page.keyboard.press('b');
  await page.waitForFunction(() => !String(fetch).includes('fetch'));
  // Opening the page is the first step, and the recording may end by itself at the last.
  const opened = app.context.waitForEvent('page', { timeout: 0 });
  for (let step = 1; step < count; step++) {
    await sleep(600);
    await button(page, 'Add one').click();
  }
  await Promise.race([opened, sleep(2000).then(() => app.clickIcon(page))]);
  return opened;
}

async function timeToOpen(editor) {
  await editor.getByRole('list', { name: 'Steps', exact: true }).waitFor();
  await editor.addInitScript(() => {
    globalThis.shown = new Promise((resolve) => {
      const parts = ['[aria-label="Steps"] li', '[role="img"][aria-label="Capture"]', 'canvas'];
      const check = () =>
        requestAnimationFrame(
          parts.every((part) => document.querySelector(part)) ? () => resolve(performance.now()) : check,
        );
      check();
    });
  });
  const times = [];
  for (let round = 0; round < 7; round++) {
    await sleep(1000);
    await editor.reload();
    times.push(await editor.evaluate(() => globalThis.shown));
  }
  await editor.close();
  return median(times);
}

test('opening steps', async ({ app, site }) => {
  const few = await timeToOpen(await recordSteps(app, site, 30));
  const many = await timeToOpen(await recordSteps(app, site, 300));
  reportRatio('Opening 300 steps against 30', many, few, 2);
});
