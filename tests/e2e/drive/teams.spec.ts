import { CLIENT_ID } from '../../fakes/google/oauth.ts';
import { expect, test } from '../../support/test.ts';
import { button, captureRegion, openSettings, storedRecords } from '../../support/user/basics.ts';
import { connectDrive, savedToDrive } from '../../support/user/drive.ts';

const POLICY = {
  googleClientId: CLIENT_ID,
  linkAudience: 'organisation',
  hidesSecrets: true,
  geminiBaseUrl: 'https://gateway.test',
};

/** A real policy needs a file among the system's settings, so Chrome's answer is replaced instead. */
async function setPolicy(app, policy) {
  const answerWith = (values) => {
    if (globalThis.chrome?.storage) chrome.storage.managed.get = async () => values;
  };
  await app.context.addInitScript(answerWith, policy);
  await (await app.worker()).evaluate(answerWith, policy);
}

test('a policy outranks the user’s settings, and shows as locked', async ({
  app,
  site,
  google: { drive, gemini },
}) => {
  await (await app.worker()).evaluate(
    (geminiKey) => chrome.storage.local.set({ linkAudience: 'anyone', geminiKey }),
    gemini.key,
  );
  await setPolicy(app, POLICY);
  const settings = await openSettings(app);
  await expect(settings.getByText('Set by your organisation')).toHaveCount(4);
  for (const label of [
    'Google client ID',
    'My organisation',
    'Hide secrets automatically',
    'Hide names',
    'Gemini base URL',
  ])
    await expect(settings.getByLabel(label)).toBeDisabled();
  await expect(settings.getByLabel('Gemini base URL')).toHaveValue(POLICY.geminiBaseUrl);
  await button(settings, 'Connect Google Drive').click();
  await settings.getByText('Connected as').waitFor();

  await setPolicy(app, { ...POLICY, aiDisabled: true });
  const editor = await captureRegion(app, await app.open(site.url('demo.html')));
  await expect(editor.getByText(/Hid .* automatically/)).toBeVisible();
  await savedToDrive(editor);
  await button(editor, 'Get Drive Link').click();
  await expect.poll(() => drive.files()[0].permissions).toMatchObject([{ type: 'domain' }]);
  await button(editor, 'Ask Gemini').click();
  await editor.getByRole('textbox', { name: 'Question' }).fill('Why?');
  await button(editor, 'Send').click();
  await expect(editor.getByRole('log').getByRole('alert')).toContainText('switched AI off');
  await settings.reload();
  await expect(settings.getByText('has switched AI off')).toBeVisible();
  expect(gemini.requests).toEqual([]);
});

test('a script in a page can read and do nothing, and our pages load nothing foreign', async ({
  app,
  site,
}) => {
  const settings = await connectDrive(app);
  const editor = await captureRegion(app, await app.open(site.url('secret.html')));
  const [{ id: captureId }] = await storedRecords(editor, 'captures');
  const attempts = await settings.evaluate(async (id) => {
    const tab = (await chrome.tabs.query({})).find(({ url }) => url?.endsWith('secret.html'));
    const func = async (captureId) => {
      const call = (channel, name, input) => chrome.runtime.sendMessage({ channel, name, input });
      const read = (area) =>
        Promise.try(() => chrome.storage[area].get()).then(
          () => 'read',
          () => 'refused',
        );
      return {
        storage: await Promise.all(['local', 'session', 'managed'].map(read)),
        databases: await indexedDB.databases(),
        calls: await Promise.all([
          call('drive', 'share', { captureId, revision: 0 }),
          call('background', 'captureScreen', { tabId: 1 }),
          call('page', 'regionChosen', { captureId, region: 'all' }),
          call('page', 'constructor', {}),
        ]),
      };
    };
    return (await chrome.scripting.executeScript({ target: { tabId: tab.id }, func, args: [id] }))[0].result;
  }, captureId);
  expect(attempts).toEqual({
    storage: Array(3).fill('refused'),
    databases: [],
    calls: Array(4).fill({ error: expect.any(String) }),
  });

  const refused = await editor.evaluate((address) => {
    const directives = [];
    document.body.insertAdjacentHTML(
      'beforeend',
      `<img src="${address}"><iframe src="${address}"></iframe><style>* { color: red }</style>`,
    );
    return new Promise((resolve) =>
      addEventListener(
        'securitypolicyviolation',
        ({ effectiveDirective }) => directives.push(effectiveDirective) === 3 && resolve(directives.sort()),
      ),
    );
  }, site.url('secret.html'));
  expect(refused).toEqual(['frame-src', 'img-src', 'style-src-elem']);
});
