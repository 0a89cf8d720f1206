// Builds dist/ and dist-companion/ when npm packs the project, which it also does to install from a git URL.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { installDependencies } from './dependencies.js';
import { dist, projectRoot, readJson } from './run.js';

const { env } = process;

/**
 * For `npm install -g` from git, npm passes `-g` on to the install that should fetch our build tools. That links its
 * temporary clone into the folder that it is about to unpack to, and the link would dangle once the clone is gone.
 */
function unlinkClone() {
  const lib = process.platform === 'win32' ? '' : 'lib';
  const target = join(env.npm_config_global_prefix, lib, 'node_modules', readJson('package.json').name);
  if (!existsSync(target) || realpathSync(target) !== realpathSync(projectRoot)) return;
  unlinkSync(target);
  mkdirSync(target);
}

// npm also runs this script after `npm ci` and `npm install`, but names the folder only when it packs it.
// npm 10 runs it in spite of --ignore-scripts.
if (isAbsolute(env.npm_package_resolved ?? '') && env.npm_config_ignore_scripts !== 'true') {
  if (env.npm_config_global === 'true') unlinkClone();
  // The install below must be local, and must not come back here.
  delete env.npm_config_global;
  delete env.npm_package_resolved;
  installDependencies();
  const { buildCompanion, buildRelease } = await import('./release-build.js');
  await buildRelease(dist);
  await buildCompanion();
}
