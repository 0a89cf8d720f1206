import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'vite';
import { projectRoot } from './run.js';

const NOTICES = 'THIRD-PARTY-NOTICES.md';

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .sort();

/** Deletes what no chain of names leads to from the manifest. crxjs leaves a second copy of each injected script. */
function dropUnused(folder) {
  const unused = new Set(filesIn(folder));
  function keep(file) {
    unused.delete(file);
    if (!/\.(json|html|js|css)$/.test(file)) return;
    const text = readFileSync(file, 'utf8');
    for (const other of unused) if (text.includes(basename(other))) keep(other);
  }
  keep(join(folder, 'manifest.json'));
  for (const file of unused) rmSync(file);
}

/** Builds the extension as it is handed to others: with the licences, and with nothing unused. */
export async function buildRelease(outDir) {
  await build({
    root: projectRoot,
    logLevel: 'error',
    build: { outDir, emptyOutDir: true, license: { fileName: NOTICES } },
  });
  const bundled = readFileSync(join(outDir, NOTICES), 'utf8');
  dropUnused(outDir);
  // Vite sees neither into workers nor into WebAssembly.
  const unseen = [
    'scripts/media-notices.md',
    'scripts/speech-notices.md',
    'scripts/ocr-notices.md',
    'node_modules/tesseract-wasm/LICENSE.md',
  ].map((path) => readFileSync(join(projectRoot, path), 'utf8'));
  writeFileSync(join(outDir, NOTICES), [bundled, ...unseen].join('\n'));
  copyFileSync(join(projectRoot, 'LICENSE'), join(outDir, 'LICENSE'));
}

export const buildCompanion = () =>
  build({ root: projectRoot, configFile: join(projectRoot, 'vite.companion.config.ts') });
