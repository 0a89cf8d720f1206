// Makes the ZIP for the Chrome Web Store, in release/ or in the folder given.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve, sep } from 'node:path';
import { installDependencies } from './dependencies.js';
import { fail, projectRoot, readJson } from './run.js';

const WITHOUT = {
  GOOGLE_CLIENT_ID: "Drive cannot use Chrome's own Google account",
  GOOGLE_WEB_CLIENT_ID: 'users of Edge, Brave and Chromium need a client ID of their own for Drive',
};

const missing = Object.keys(WITHOUT).filter((variable) => !process.env[variable]);
for (const variable of Object.keys(WITHOUT)) {
  const id = process.env[variable];
  if (id && !/^\d+-\w+\.apps\.googleusercontent\.com$/.test(id)) {
    fail(
      `${variable} is not a client ID, which looks like 1234-abcd.apps.googleusercontent.com. Correct it.`,
    );
  }
}

installDependencies();
const { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } = await import('@zip.js/zip.js');
const { buildRelease, filesIn } = await import('./release-build.js');

async function zip(folder) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
  for (const file of filesIn(folder)) {
    const bytes = new Uint8Array(readFileSync(file));
    await writer.add(relative(folder, file).replaceAll(sep, '/'), new Uint8ArrayReader(bytes));
  }
  return writer.close();
}

const built = mkdtempSync(join(tmpdir(), 'capture-package-'));
process.on('exit', () => rmSync(built, { recursive: true, force: true }));
await buildRelease(built);

// The store gives the extension a key of its own, and refuses an upload that has one.
const { key: _key, ...manifest } = JSON.parse(readFileSync(join(built, 'manifest.json'), 'utf8'));
writeFileSync(join(built, 'manifest.json'), JSON.stringify(manifest, null, 2));

const folder = resolve(process.argv[2] ?? join(projectRoot, 'release'));
const { name, version } = readJson('package.json');
const path = join(folder, `${name}-${version}.zip`);
const bytes = await zip(built);
mkdirSync(folder, { recursive: true });
writeFileSync(path, bytes);

console.log(`\nMade ${path} (${(bytes.length / 1e6).toFixed(1)} MB).`);
for (const variable of missing) {
  console.warn(
    `Warning: ${variable} is not set, so ${WITHOUT[variable]}. See docs/development/releasing.md.`,
  );
}
