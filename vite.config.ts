import { appendFile, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { crx } from '@crxjs/vite-plugin';
import { defineConfig, type Plugin } from 'vite';
import manifest from './manifest.config.ts';
import { editorChunks } from './scripts/editor-chunks.ts';
import { slimOcrModels } from './scripts/ocr-models.ts';
import { HOOKS_SCRIPT_NAME } from './src/content/steps/log-channel.ts';
import { policySchema } from './src/core/settings/policy-schema.ts';

/** crxjs lists injected scripts as web-accessible. `executeScript` does not need that, and sites could detect us. */
const hideFromSites: Plugin = {
  name: 'hide-from-sites',
  apply: 'build',
  async writeBundle({ dir = 'dist' }) {
    const path = join(dir, 'manifest.json');
    const { web_accessible_resources: _listed, ...built } = JSON.parse(await readFile(path, 'utf8'));
    await writeFile(path, JSON.stringify(built, null, 2));
  },
};

/**
 * Chrome takes a console call that passes through an extension's script for the extension's own: it gathers a stack
 * for each, and lists the page's errors as ours. A source URL gives the hooks of Record Steps another name.
 */
const nameStepsHooks: Plugin = {
  name: 'name-steps-hooks',
  apply: 'build',
  writeBundle: ({ dir = 'dist' }) =>
    appendFile(join(dir, 'src/content/steps/hooks/main.js'), `\n//# sourceURL=${HOOKS_SCRIPT_NAME}\n`),
};

/** Writes into `public/`, because that folder reaches `dist/` in a build and under the dev server alike. */
const generatePolicySchema: Plugin = {
  name: 'generate-policy-schema',
  configResolved: ({ publicDir }) =>
    writeFile(join(publicDir, 'policy-schema.json'), `${JSON.stringify(policySchema(), null, 2)}\n`),
};

/**
 * crxjs builds each injected script with a fixed config that sets `inlineDynamicImports`, which Vite has already
 * asked for by another name. Rolldown says so straight on the console, where no logger or `onLog` can reach it.
 */
function muteRedundantOptionWarning(): Plugin {
  const { warn } = console;
  // Where colours are on, as in a terminal or under Playwright, they take the place of the message's backticks.
  const muted = /inlineDynamicImports\S* option is ignored because \S*codeSplitting: false/;
  return {
    name: 'mute-redundant-option-warning',
    apply: 'build',
    renderStart() {
      console.warn = (...parts) => muted.test(String(parts[0])) || warn(...parts);
    },
    closeBundle() {
      console.warn = warn;
    },
  };
}

/** Copying the models takes most of any build, so a report of slow plugins would come every time. */
const checks = { bundlerTimings: false };

export default defineConfig({
  plugins: [
    generatePolicySchema,
    slimOcrModels,
    crx({ manifest }),
    hideFromSites,
    nameStepsHooks,
    muteRedundantOptionWarning(),
  ],
  envPrefix: 'GOOGLE_WEB_CLIENT_ID',
  build: {
    target: 'chrome140',
    modulePreload: { polyfill: false },
    // The large chunks come from disk on first use. The packaging test holds the budgets of the first scripts.
    chunkSizeWarningLimit: 1000,
    rolldownOptions: {
      checks,
      input: [
        'src/editor/index.html',
        'src/library/index.html',
        'src/welcome/index.html',
        'src/offscreen/index.html',
        'src/offscreen/clipboard.html',
      ],
      output: { codeSplitting: { groups: editorChunks } },
    },
  },
  worker: { format: 'es', rolldownOptions: { checks } },
  server: { cors: { origin: /^chrome-extension:\/\// } },
});
