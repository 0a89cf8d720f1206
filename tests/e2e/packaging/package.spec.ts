import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CLIENT_ID } from '../../fakes/google/oauth.ts';
import { expect, test } from '../../support/test.ts';
import { captureOf, captureRegion, draw, exported } from '../../support/user/basics.ts';

const MAGENTA = [255, 0, 255];
const { name, version, bin } = JSON.parse(readFileSync('package.json', 'utf8'));

test('the store’s ZIP does the main job, within its budgets and with no warning at install', async ({
  startBrowser,
  site,
}, { outputDir }) => {
  const made = spawnSync('node', ['scripts/package.js', outputDir], {
    env: { ...process.env, GOOGLE_CLIENT_ID: '', GOOGLE_WEB_CLIENT_ID: CLIENT_ID },
    encoding: 'utf8',
  });
  expect(made.status, made.stderr).toBe(0);
  expect(made.stderr.match(/\w+ is not set/g)).toEqual(['GOOGLE_CLIENT_ID is not set']);
  const [zip, extension] = [join(outputDir, `${name}-${version}.zip`), join(outputDir, 'unzipped')];
  execFileSync('unzip', ['-q', zip, '-d', extension]);
  const read = (path) => readFileSync(join(extension, path), 'utf8');
  const files = readdirSync(extension, { recursive: true });
  const scripts = files.filter((path) => path.endsWith('.js'));

  const manifest = JSON.parse(read('manifest.json'));
  expect(manifest.version).toBe(version);
  for (const key of ['key', 'oauth2', 'web_accessible_resources', 'externally_connectable']) {
    expect(manifest).not.toHaveProperty(key);
  }
  expect(scripts.some((path) => read(path).includes(CLIENT_ID))).toBe(true);
  expect(files.filter((path) => /\.(map|tsx?)$/.test(path))).toEqual([]);
  for (const credit of [
    'preact',
    'mediabunny',
    'Tesseract',
    'Leptonica',
    'Moonshine',
    'Silero',
    'ONNX',
    'Apache License',
  ]) {
    expect(read('THIRD-PARTY-NOTICES.md')).toContain(credit);
  }

  const gzipped = (paths) => paths.reduce((sum, path) => sum + gzipSync(read(path)).length, 0);
  const upFront = read('src/editor/index.html').match(/(?<="\/)[^"]+\.js(?=")/g);
  expect.soft(statSync(zip).size, 'the ZIP').toBeLessThanOrEqual(45e6);
  expect.soft(gzipped(upFront), 'the editor').toBeLessThanOrEqual(120e3);
  expect.soft(gzipped(['src/content/selector/main.js']), 'the selector').toBeLessThanOrEqual(15e3);

  const app = await startBrowser({ extension });
  const editor = await captureRegion(app, await app.open(site.url('secret.html')));
  expect((await exported(editor)).count(MAGENTA)).toBe(120 * 40);
  await draw(editor, 'Blur', [95, 95], [225, 145]);
  expect((await exported(editor)).count(MAGENTA)).toBe(0);

  const warningsFor = (candidate) =>
    editor.evaluate(
      (json) => chrome.management.getPermissionWarningsByManifest(json),
      JSON.stringify(candidate),
    );
  expect(await warningsFor(manifest)).toEqual([]);
  expect(await warningsFor({ ...manifest, permissions: ['tabs'] })).toHaveLength(1);

  // The budget counted every script that the first paint needs, if the picture shows without the others.
  for (const path of scripts) if (!upFront.includes(path)) rmSync(join(extension, path));
  await editor.reload();
  await expect(captureOf(editor)).toBeVisible();
});

test('what npm packs is enough to run the command', ({}, { outputDir }) => {
  const [{ files }] = JSON.parse(execFileSync('npm', ['pack', '--dry-run', '--ignore-scripts', '--json']));
  for (const { path } of files) cpSync(path, join(outputDir, path));
  expect(existsSync(join(outputDir, 'dist/manifest.json'))).toBe(true);
  expect(files.filter(({ path }) => /^(src|tests)\//.test(path))).toEqual([]);

  const answerTo = (flag) => execFileSync(join(outputDir, bin[name]), [flag], { encoding: 'utf8' });
  expect(answerTo('--version')).toBe(`${version}\n`);
  expect(answerTo('--help')).toContain(`Usage: ${name}`);
  expect(execFileSync(join(outputDir, bin[name]), ['connect', '--help'], { encoding: 'utf8' })).toContain(
    '--extension-id',
  );
});
