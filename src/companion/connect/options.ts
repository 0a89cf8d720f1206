import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

/** The id that the key in the extension's manifest pins. A store gives its build another. */
const OWN_EXTENSION_ID = 'adjlhlhjibijdmoiehbedlmaoahmkpji';

export const HELP = `Usage: screenshot-capture-pro connect [--user-data-dir=FOLDER] [--extension-id=ID]
       screenshot-capture-pro disconnect [--user-data-dir=FOLDER]

connect lets the extension hand captures to coding agents, in Chrome, Chromium, Edge, Brave
and this command's own profile. disconnect undoes that, and removes the captures that were sent.

  --user-data-dir=FOLDER  Only this profile
  --extension-id=ID       The id of a build from a store, as chrome://extensions shows it`;

export function parseOptions(args: string[]): { help: boolean; profile?: string; extensionId: string } {
  const { values } = parseArgs({
    args,
    options: {
      'user-data-dir': { type: 'string' },
      'extension-id': { type: 'string', default: OWN_EXTENSION_ID },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  const { help, 'user-data-dir': folder, 'extension-id': extensionId } = values;
  if (!/^[a-p]{32}$/.test(extensionId)) {
    throw new Error('An extension id is 32 letters from a to p. Copy it from chrome://extensions.');
  }
  if (folder === '') throw new Error('--user-data-dir needs a folder.');
  // A shell leaves a tilde after "=" as it is.
  const profile = folder && resolve(folder.replace(/^~(?=$|\/)/, homedir));
  return { help, profile, extensionId };
}
