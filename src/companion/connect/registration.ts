// Tells browsers where the host is: by a manifest in each profile, or on Windows by a registry key that names one.

import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import * as v from 'valibot';
import { HOST_NAME } from '../../core/agent/protocol.ts';
import { stateFolder, writeAtomically } from '../state-folder.ts';
import { manifestIn, REGISTRY_KEYS, usualProfiles } from './browsers.ts';
import { HOST_FOLDER } from './launcher.ts';

const hostFolder = () => join(stateFolder(), HOST_FOLDER);
/** The profiles that were ever connected, so that `disconnect` finds those in unusual places. */
const profilesFile = () => join(hostFolder(), 'profiles.json');

async function knownProfiles(): Promise<string[]> {
  try {
    return v.parse(v.array(v.string()), JSON.parse(await readFile(profilesFile(), 'utf8')));
  } catch {
    return [];
  }
}

const connectedProfiles = async () =>
  [...new Set([...usualProfiles(), ...(await knownProfiles())])].filter((profile) =>
    existsSync(manifestIn(profile)),
  );

function hostManifest(launcher: string, extensionId: string): string {
  const manifest = {
    name: HOST_NAME,
    description: 'Hands captures from Screenshot Capture Pro to coding agents',
    path: launcher,
    type: 'stdio',
    allowed_origins: [`chrome-extension://${extensionId}/`],
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

export interface Registered {
  readonly places: string[];
  readonly failures: string[];
}

async function registerOnWindows(manifest: string): Promise<Registered> {
  const path = join(hostFolder(), `${HOST_NAME}.json`);
  await writeAtomically(path, manifest);
  for (const key of REGISTRY_KEYS) execFileSync('reg', ['add', key, '/ve', '/t', 'REG_SZ', '/d', path, '/f']);
  return { places: REGISTRY_KEYS, failures: [] };
}

/** Registers with the one profile, or else with the usual ones. One that cannot be written does not stop the rest. */
export async function register(launcher: string, extensionId: string, profile?: string): Promise<Registered> {
  const manifest = hostManifest(launcher, extensionId);
  if (process.platform === 'win32') return registerOnWindows(manifest);

  const profiles = profile ? [profile] : usualProfiles();
  await writeAtomically(
    profilesFile(),
    JSON.stringify([...new Set([...(await knownProfiles()), ...profiles])]),
  );
  const registered: Registered = { places: [], failures: [] };
  for (const folder of profiles) {
    try {
      await mkdir(dirname(manifestIn(folder)), { recursive: true, mode: 0o700 });
      await writeAtomically(manifestIn(folder), manifest);
      registered.places.push(folder);
    } catch (error) {
      registered.failures.push(`${folder} could not be connected: ${(error as Error).message}`);
    }
  }
  return registered;
}

/** Unregisters from the one profile, or else from all. The host itself goes with the last of them. */
export async function unregister(profile?: string): Promise<{ places: string[]; wasLast: boolean }> {
  let places: string[];
  if (process.platform === 'win32') {
    places = REGISTRY_KEYS.filter((key) => spawnSync('reg', ['delete', key, '/f']).status === 0);
  } else {
    places = profile
      ? [profile].filter((folder) => existsSync(manifestIn(folder)))
      : await connectedProfiles();
    for (const folder of places) await rm(manifestIn(folder));
  }
  const wasLast = (await connectedProfiles()).length === 0;
  if (wasLast) await rm(hostFolder(), { recursive: true, force: true });
  return { places, wasLast };
}
