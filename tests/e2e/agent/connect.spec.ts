import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { encodeFrame, readFrames } from '../../../src/companion/native-host/framing.ts';
import { HOST_NAME, PROTOCOL_VERSION } from '../../../src/core/agent/protocol.ts';
import { KEPT_MS } from '../../../src/core/agent/sent-capture.ts';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const manifestIn = (profile) => join(profile, 'NativeMessagingHosts', `${HOST_NAME}.json`);
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());

/** Chrome spells the first half of the key's hash with the letters a to p. */
const builtExtensionId = () =>
  createHash('sha256')
    .update(readJson('dist/manifest.json').key, 'base64')
    .digest('hex')
    .slice(0, 32)
    .replace(/./g, (digit) => 'abcdefghijklmnop'[Number.parseInt(digit, 16)]);

const test = base.extend({
  user: async ({}, use, { outputDir }) => {
    const home = join(outputDir, `Zoë's "home" $HOME \\ %`);
    mkdirSync(home, { recursive: true });
    const env = { HOME: home, XDG_STATE_HOME: join(home, 'state') };
    await use({
      home,
      captures: join(home, 'state/screenshot-capture-pro/captures'),
      run: (...args) =>
        spawnSync(process.execPath, [resolve('scripts/command.js'), ...args], {
          env,
          cwd: home,
          encoding: 'utf8',
        }),
    });
  },
});

/** Starts the host as a browser on a desktop would, without the shell's variables. */
async function askHost(home, profile, ...requests) {
  const output = execFileSync(readJson(manifestIn(profile)).path, {
    env: { HOME: home },
    input: Buffer.concat(requests.map((request) => encodeFrame({ protocol: PROTOCOL_VERSION, ...request }))),
  });
  const replies = [];
  for await (const text of readFrames([output])) replies.push(JSON.parse(text));
  return replies;
}

const put = (id, changes = {}) => ({
  type: 'put',
  capture: {
    version: 1,
    id,
    kind: 'picture',
    sentAt: Date.now(),
    title: '',
    note: '',
    facts: {},
    images: [],
    omissions: [],
    ...changes,
  },
});

test('connect admits our extension alone in each browser, and disconnect leaves no file', async ({
  user: { home, run },
}) => {
  const { status, stdout } = run('connect');
  expect(status).toBe(0);
  const manifests = filesIn(home).filter((name) => name.includes('NativeMessagingHosts'));
  expect(manifests).toHaveLength(5);
  for (const name of manifests) {
    expect(readJson(join(home, name)).allowed_origins).toEqual([`chrome-extension://${builtExtensionId()}/`]);
  }

  // A shell reads the printed line as the same words that Cursor's JSON holds.
  const [{ command, args }] = Object.values(JSON.parse(stdout.match(/\{.*\}/)[0]).mcpServers);
  const line = stdout.match(/claude mcp add .*? -- (.*)/)[1];
  expect(execFileSync('sh', ['-c', `printf '%s\\n' ${line}`], { encoding: 'utf8' })).toBe(
    `${[command, ...args].join('\n')}\n`,
  );

  run('connect', '--user-data-dir=~/work');
  await askHost(home, join(home, 'work'), put('one'));
  expect(run('disconnect').status).toBe(0);
  expect(filesIn(home)).toEqual([]);
  expect(run('disconnect').stdout).toContain('Nothing was connected');
});

test('a named profile is connected alone, and bad options change nothing', async ({
  user: { home, run },
}) => {
  for (const option of ['--extension-id=*', '--user-data-dir=', '--profile=x'])
    expect(run('connect', option).status).toBe(1);
  expect(filesIn(home)).toEqual([]);

  const storeId = 'a'.repeat(32);
  run('connect', '--user-data-dir=first', `--extension-id=${storeId}`);
  run('connect', '--user-data-dir=second');
  expect(readdirSync(home).sort()).toEqual(['first', 'second', 'state']);
  expect(readJson(manifestIn(join(home, 'first'))).allowed_origins).toEqual([
    `chrome-extension://${storeId}/`,
  ]);

  run('disconnect', '--user-data-dir=first');
  expect(existsSync(manifestIn(join(home, 'first')))).toBe(false);
  expect(await askHost(home, join(home, 'second'), { type: 'hello' })).toMatchObject([{ ok: true }]);

  writeFileSync(join(home, 'file'), '');
  expect(run('connect', '--user-data-dir=file')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('could not be connected'),
  });
});

test('the host stores privately, replaces, withdraws, expires and refuses', async ({
  user: { home, captures, run },
}) => {
  run('connect', '--user-data-dir=profile');
  const ask = (...requests) => askHost(home, join(home, 'profile'), ...requests);

  const replies = await ask(
    put('kept', { title: 'x'.repeat(20e6) }),
    put('kept', { note: 'second' }),
    put('withdrawn'),
    put('old', { sentAt: Date.now() - KEPT_MS - 1000 }),
    put('../outside'),
    { ...put('newer'), protocol: PROTOCOL_VERSION + 1 },
    { type: 'withdraw', id: 'withdrawn', protocol: PROTOCOL_VERSION + 1 },
  );
  expect(replies.map(({ ok }) => ok)).toEqual([true, true, true, true, false, false, true]);
  expect(replies[5].error).toContain('older than the extension');

  await ask({ type: 'hello' });
  expect(filesIn(captures)).toEqual(['kept.json']);
  expect(readJson(join(captures, 'kept.json'))).toMatchObject({ title: '', note: 'second' });
  expect(statSync(captures).mode & 0o777).toBe(0o700);
  expect(statSync(join(captures, 'kept.json')).mode & 0o777).toBe(0o600);
});
