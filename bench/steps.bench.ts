import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '../tests/support/test.ts';
import { button } from '../tests/support/user/basics.ts';
import { recordSteps } from '../tests/support/user/steps.ts';
import { launchUnattached, test } from './display.ts';
import { reportRatio } from './report.ts';

const ROUNDS = 25;

/** Neighbours in time share the machine's noise, so this is the round with the median ratio. The first only warms up. */
const middlePair = ([, ...pairs]) => pairs.toSorted(([a, b], [c, d]) => a / b - c / d)[pairs.length >> 1];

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
    display.input(`key ctrl+${tab}`);
    await sleep(700);
    display.input('key g');
    const [{ time, isHooked }] = await once(server, 'result', { signal: AbortSignal.timeout(30_000) });
    expect(isHooked).toBe(`${isRecorded}`);
    // Storing the end of the log must not slow the plain tab's turn.
    if (isRecorded) await sleep(1000);
    return Number(time);
  }
  const pairs = [];
  try {
    await sleep(2000);
    for (let round = 0; round <= ROUNDS; round++) {
      pairs.push([await timeInTab(1, true), await timeInTab(2, false)]);
    }
  } finally {
    close();
    server.close();
  }
  reportRatio('1,000 requests and logs, recorded', ...middlePair(pairs), 1.05);
});

const COUNTER_PAGE = `<!doctype html><title>Counter</title><h1>0</h1>
  <button onclick="console.log('Count', ++document.querySelector('h1').textContent); fetch(location)">Add one</button>
  ${'<p>Invoice 1042 was sent to the billing team on Monday, and is still waiting for a review.'.repeat(20)}`;

/** Runs in the editor. Stores a set that repeats the recorded click, each time with its own picture, text and log. */
async function multiplyLastStep([setId, count]) {
  const result = (request) =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });
  const database = await result(indexedDB.open('screenshot-capture-pro'));
  const transaction = database.transaction(database.objectStoreNames, 'readwrite');
  const get = (store, key) => result(transaction.objectStore(store).get(key));
  const put = (store, key, value) => result(transaction.objectStore(store).put(value, key));
  const copyCapture = (capture, id) =>
    put('captures', id, { ...capture, id, source: { ...capture.source, id } });

  const list = await get('stepLists', setId);
  const click = list.steps.at(-1);
  const [picture, image, text] = await Promise.all(
    ['captures', 'images', 'readings'].map((store) => get(store, click.pictureId)),
  );
  const log = await result(
    transaction.objectStore('stepLogs').getAll(IDBKeyRange.bound([setId], [setId, []])),
  );
  const id = crypto.randomUUID();
  const steps = Array.from({ length: count }, (_, index) => {
    const [pictureId, at] = [`${id}.step.${index}`, click.at + index * 1000];
    copyCapture(picture, pictureId);
    put('images', pictureId, image);
    put('readings', pictureId, text);
    for (const entry of log) {
      const copy = { ...entry, id: `${entry.id}-${index}`, at: at + 1 };
      put('stepLogs', [id, 'url' in entry ? 'requests' : 'console', copy.at, copy.id], copy);
    }
    return { ...click, id: `${index}`, at, pictureId };
  });
  copyCapture(await get('captures', setId), id);
  put('stepLists', id, { ...list, steps });
  await new Promise((resolve) => transaction.addEventListener('complete', resolve));
  return id;
}

test('opening steps', async ({ app, site }) => {
  const page = await app.open(site.add(COUNTER_PAGE));
  const editor = await recordSteps(app, page, () => button(page, 'Add one').click());
  const address = editor.url();
  const [setId] = address.match(/[\da-f-]{36}/);
  const few = await editor.evaluate(multiplyLastStep, [setId, 30]);
  const many = await editor.evaluate(multiplyLastStep, [setId, 300]);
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
  async function timeToOpen(id, count) {
    await editor.goto(address.replace(setId, id));
    await editor.evaluate(() => globalThis.shown);
    await editor.reload();
    const time = await editor.evaluate(() => globalThis.shown);
    await expect(editor.locator('[aria-label="Steps"] > li')).toHaveCount(count);
    return time;
  }
  const pairs = [];
  for (let round = 0; round <= ROUNDS; round++)
    pairs.push([await timeToOpen(many, 300), await timeToOpen(few, 30)]);
  reportRatio('Opening 300 steps against 30', ...middlePair(pairs), 2);
});
