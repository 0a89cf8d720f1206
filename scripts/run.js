import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('..', import.meta.url));
export const dist = join(projectRoot, 'dist');
export const isRoot = process.getuid?.() === 0;

export function readJson(path) {
  const file = join(projectRoot, path);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/** Runs a command in the project, showing its output, and tells whether it succeeded. */
export function succeeds(commandLine) {
  // Through a shell, because npm and npx are batch files on Windows.
  return spawnSync(commandLine, { cwd: projectRoot, stdio: 'inherit', shell: true }).status === 0;
}

/** Installs system packages and tells whether it did. It never asks for a password, so only root can. */
export const installWithApt = (packages) =>
  isRoot &&
  succeeds(
    `apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ${packages.join(' ')}`,
  );

export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

export function failUnbuilt(folder) {
  fail(
    `There is no build in ${folder}, as npm did not run this package's "prepare" script. ` +
      'Install it again with --ignore-scripts=false, or run "npm start" in a clone.',
  );
}

/** Like `run`, but shows the command's output only if it fails. */
export function runQuietly(commandLine) {
  const { status, stdout, stderr } = spawnSync(commandLine, {
    cwd: projectRoot,
    encoding: 'utf8',
    maxBuffer: Infinity,
    shell: true,
  });
  if (status !== 0) fail(`${stdout}${stderr}\n"${commandLine}" failed. Its output is above.`);
}

export function run(commandLine) {
  if (!succeeds(commandLine)) fail(`"${commandLine}" failed. Its output is above.`);
}
