import { join } from 'node:path';
import { fail, readJson, runQuietly } from './run.js';

function requireRecentNode() {
  const oldest = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    fail(`This needs Node ${oldest} or later, and found ${process.version}. Get it from https://nodejs.org.`);
  }
}

function matchesLockFile() {
  return Object.entries(readJson('package-lock.json').packages)
    .filter(([folder, { optional }]) => folder && !optional)
    .every(([folder, { version }]) => readJson(join(folder, 'package.json'))?.version === version);
}

/** Installs the locked packages, unless they are all there already. */
export function installDependencies() {
  requireRecentNode();
  if (matchesLockFile()) return;
  console.log('Installing dependencies…');
  runQuietly('npm ci --include=dev --no-audit --no-fund --loglevel=error');
}
