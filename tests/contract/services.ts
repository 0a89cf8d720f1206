// Where the contract checks go. Only `npm run check:google` sets the mode: credentials alone never reach Google.
import { afterAll, expect } from 'vitest';
import { DEFAULT_GEMINI_URL } from '../../src/core/settings/settings.ts';
import { createDriveStandIn } from '../fakes/google/drive.ts';
import { createGeminiStandIn } from '../fakes/google/gemini.ts';
import { createLiveStandIn } from '../fakes/google/live.ts';
import { createSignInStandIn } from '../fakes/google/oauth.ts';
import { serveOnLoopback } from '../fakes/loopback.ts';

const isReal = import.meta.env.MODE === 'google';

/** Google allows or refuses a page by this header. */
export const FROM_EXTENSION = { origin: `chrome-extension://${'a'.repeat(32)}` };

/** The names in one of a reply's CORS headers. */
export const allowed = (response, kind) =>
  (response.headers.get(`access-control-${kind}`) ?? '').toLowerCase().split(/, */);

async function serve(standIn, leftBehind) {
  const { url, close } = await serveOnLoopback(standIn);
  afterAll(() => {
    close();
    expect(leftBehind(), 'the checks clean up after themselves').toBe(0);
  });
  return url;
}

/** False unless `GOOGLE_SHARED_DRIVE_FOLDER` names a folder in a shared drive that the token can write to. */
async function moveInGoogle(id, from) {
  const { GOOGLE_SHARED_DRIVE_FOLDER: to, GOOGLE_ACCESS_TOKEN: token } = process.env;
  if (!to) return false;
  const query = new URLSearchParams({ addParents: to, removeParents: from, supportsAllDrives: 'true' });
  const reply = await fetch(`https://www.googleapis.com/drive/v3/files/${id}?${query}`, {
    method: 'PATCH',
    headers: { authorization: `Bearer ${token}` },
  });
  expect(reply.status, 'the move to the shared drive').toBe(200);
  return true;
}

export async function reachDrive() {
  if (isReal) return { token: process.env.GOOGLE_ACCESS_TOKEN, fetch, moveToSharedDrive: moveInGoogle };
  const signIn = createSignInStandIn();
  const drive = createDriveStandIn(signIn);
  const url = await serve(drive, () => drive.store.byId.size);
  return {
    token: signIn.issueToken(),
    moveToSharedDrive: async (id) => drive.store.moveToSharedDrive(drive.store.byId.get(id)),
    fetch: (address, init) => fetch(address.replace(/^https:\/\/[^/]+/, url), init),
  };
}

/** `script` tells the stand-in what a model would answer next. */
export async function reachGemini() {
  if (isReal) return { key: process.env.GEMINI_API_KEY, url: DEFAULT_GEMINI_URL, script() {} };
  const gemini = createGeminiStandIn();
  const { upgrade } = createLiveStandIn(gemini);
  const url = await serve({ ...gemini, upgrade }, () => gemini.files.stored.size);
  return { key: gemini.key, url, script: gemini.answerNext };
}
