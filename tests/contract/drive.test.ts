// What our code relies on Drive to do. Everything is made in one new folder, and nothing else is changed.
// A dead upload session and a file that a new client id cannot reach cannot be made on demand, so they are not here.
import { createHash, randomBytes, randomUUID } from 'node:crypto';
import * as v from 'valibot';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { readAccess } from '../../src/services/drive/access.ts';
import { DriveClient, FILES, jsonBody } from '../../src/services/drive/client.ts';
import {
  accountEmail,
  deletePermanently,
  filePath,
  findFile,
  generateId,
} from '../../src/services/drive/files.ts';
import { downloadFile, listFiles } from '../../src/services/drive/listing.ts';
import { closeLinks, listPermissions, shareByLink } from '../../src/services/drive/permissions.ts';
import { deleteOldRevisions } from '../../src/services/drive/revisions.ts';
import { createFile, MULTIPART_LIMIT, replaceContent } from '../../src/services/drive/upload.ts';
import { FOLDER } from '../fakes/google/drive-files.ts';
import { allowed, FROM_EXTENSION, reachDrive } from './services.ts';

const google = await reachDrive();
const replies = [];
/** Drive's lists lag behind its writes. */
const eventually = (check) => vi.waitFor(check, { timeout: 45_000, interval: 2000 });

async function send(address, init) {
  const reply = await google.fetch(address, { ...init, headers: { ...init.headers, ...FROM_EXTENSION } });
  replies.push(reply);
  return reply;
}

const clientWith = (token) =>
  new DriveClient({ fetch: send, tokens: { get: async () => token, invalidate: async () => {} } });
const drive = clientWith(google.token);
const contentOf = (size) => new Blob([randomBytes(size)], { type: 'image/png' });
const checksum = async (blob) =>
  createHash('sha256')
    .update(Buffer.from(await blob.arrayBuffer()))
    .digest('hex');

const tag = randomUUID();
const folderId = await generateId(drive);

// Not `ensureFolder`, which would take over the folder with the maintainer's own captures.
beforeAll(async () => {
  const name = 'Screenshot Capture Pro contract check';
  const body = jsonBody({ id: folderId, name, mimeType: FOLDER, appProperties: { contractCheck: tag } });
  await drive.send({ method: 'POST', path: FILES, query: { ignoreDefaultVisibility: 'true' }, body });
});
afterAll(() => deletePermanently(drive, folderId), 120_000);

const create = (upload) => createFile(drive, upload, { name: 'check.png', folderId });
const createNew = async (content = contentOf(1000)) => create({ id: await generateId(drive), content });

test('the scope tells whose account it is, and a bad token gives 401', async () => {
  expect(await accountEmail(drive)).toContain('@');
  await expect(accountEmail(clientWith('expired'))).rejects.toMatchObject({ answer: { status: 401 } });
});

test('an extension with no host permission passes the preflight', async () => {
  const asked = ['authorization', 'content-type', 'x-upload-content-length', 'x-upload-content-type'];
  const reply = await send(`https://www.googleapis.com/upload${filePath(folderId)}`, {
    method: 'OPTIONS',
    headers: { 'access-control-request-method': 'PATCH', 'access-control-request-headers': asked.join() },
  });
  expect(allowed(reply, 'allow-origin')).toEqual([FROM_EXTENSION.origin]);
  expect(allowed(reply, 'allow-methods')).toContain('patch');
  expect(allowed(reply, 'allow-headers')).toEqual(expect.arrayContaining(asked));
});

test('a folder is found by its app property', () =>
  eventually(async () => {
    const q = `appProperties has { key='contractCheck' and value='${tag}' } and trashed = false`;
    const query = { q, orderBy: 'createdTime', fields: 'files(id)' };
    expect(await drive.read({ path: FILES, query }, v.unknown())).toEqual({ files: [{ id: folderId }] });
  }));

test('a new file is private, has a link and a checksum, is listed, and comes back as sent', async () => {
  const content = contentOf(1000);
  const { id, shared, size, sha256Checksum } = await createNew(content);
  expect([shared, size, sha256Checksum]).toEqual([false, '1000', await checksum(content)]);
  expect(await checksum(await downloadFile(drive, id))).toBe(sha256Checksum);
  await eventually(async () => expect((await listFiles(drive)).files.map((file) => file.id)).toContain(id));
});

test('creating an id again gives a conflict, and changes nothing', async () => {
  const { id, sha256Checksum } = await createNew();
  expect(await create({ id, content: contentOf(10) })).toMatchObject({ id, sha256Checksum });
  expect(replies.at(-2).status).toBe(409);
});

test('a large upload shows its session to an extension, and resumes where it stopped', async () => {
  const upload = { id: await generateId(drive), content: contentOf(MULTIPART_LIMIT + 1) };
  const onSession = async (session) => Object.assign(upload, { session });
  const onProgress = () => Promise.reject(new Error('Stopped'));
  await expect(create({ ...upload, onSession, onProgress })).rejects.toThrow('Stopped');
  expect(allowed(replies.at(-2), 'expose-headers')).toContain('location');

  const before = replies.length;
  expect((await create(upload)).sha256Checksum).toBe(await checksum(upload.content));
  expect(replies.slice(before).map(({ status }) => status)).toEqual([308, 200]);
});

test('new content and a new name keep the link, and the old revision can be deleted', async () => {
  const [{ id, webViewLink }, content] = [await createNew(), contentOf(500)];
  const replaced = await replaceContent(drive, { id, content }, 'renamed.bin');
  expect(replaced).toMatchObject({ webViewLink, sha256Checksum: await checksum(content) });
  const named = await drive.read(
    { path: filePath(id), query: { fields: 'name' } },
    v.object({ name: v.string() }),
  );
  expect(named.name).toBe('renamed.bin');
  await deleteOldRevisions(drive, id, replaced.headRevisionId);
  expect(await checksum(await downloadFile(drive, id))).toBe(replaced.sha256Checksum);
});

test('a link can be opened to anyone, twice, and closed again', async ({ skip }) => {
  const { id } = await createNew();
  const share = () => shareByLink(drive, id, 'anyone', '');
  skip(!(await share()), 'This organisation forbids public links.');
  expect(await share()).toBe(true);
  expect((await findFile(drive, id)).shared).toBe(true);
  await closeLinks(drive, id);
  await eventually(async () => expect((await findFile(drive, id)).shared).toBe(false));
});

test('a deleted file skips the bin, and deleting it again gives a 404', async () => {
  const { id } = await createNew();
  expect(await deletePermanently(drive, id)).toBe(true);
  expect(await findFile(drive, id)).toBeUndefined();
  expect(await deletePermanently(drive, id)).toBe(false);
});

test('a shared drive hides a file from calls that do not ask for it, and leaves `shared` empty', async ({
  skip,
  onTestFinished,
}) => {
  const { id } = await createNew();
  skip(!(await google.moveToSharedDrive(id, folderId)), 'No shared drive was named.');
  onTestFinished(() => deletePermanently(drive, id));
  const headers = { authorization: `Bearer ${google.token}` };
  for (const path of [filePath(id), `${filePath(id)}/permissions`]) {
    expect((await send(`https://www.googleapis.com${path}`, { headers })).status).toBe(404);
  }
  expect(await findFile(drive, id)).not.toHaveProperty('shared');
  const details = (await listPermissions(drive, id)).flatMap(({ permissionDetails }) => permissionDetails);
  expect(details).toContainEqual(expect.objectContaining({ permissionType: 'member', inherited: true }));
  await eventually(async () => expect((await listFiles(drive)).files.map((file) => file.id)).toContain(id));
  const { headRevisionId } = await replaceContent(drive, { id, content: contentOf(10) });
  await deleteOldRevisions(drive, id, headRevisionId);
});

test('a folder’s link is listed on its files, and cannot be deleted there', async ({ skip }) => {
  const [inner, account] = [await generateId(drive), await accountEmail(drive)];
  const body = jsonBody({ id: inner, name: 'shared', mimeType: FOLDER, parents: [folderId] });
  await drive.send({ method: 'POST', path: FILES, body });
  const upload = { id: await generateId(drive), content: contentOf(10) };
  const { id } = await createFile(drive, upload, { name: 'check.png', folderId: inner });
  expect(await readAccess(drive, id, account)).toEqual({ access: 'private', others: [] });
  skip(!(await shareByLink(drive, inner, 'anyone', '')), 'This organisation forbids public links.');
  await eventually(async () =>
    expect((await readAccess(drive, id, account)).others).toEqual([{ type: 'anyone', source: 'folder' }]),
  );
  expect(await closeLinks(drive, id)).toEqual(['anyoneWithLink']);

  const query = { pageSize: '1', fields: 'nextPageToken,permissions(id)' };
  expect(await drive.read({ path: `${filePath(id)}/permissions`, query }, v.unknown())).toEqual({
    permissions: [expect.anything()],
    nextPageToken: expect.any(String),
  });
});

test('a revision cannot be unpinned, but can be deleted', async () => {
  const { id, headRevisionId } = await createNew();
  const path = `${filePath(id)}/revisions/${headRevisionId}`;
  const pin = (keepForever) => drive.send({ method: 'PATCH', path, body: jsonBody({ keepForever }) });
  await pin(true);
  const replaced = await replaceContent(drive, { id, content: contentOf(10) });
  await expect(pin(false)).rejects.toMatchObject({ answer: { status: 400 } });
  await deleteOldRevisions(drive, id, replaced.headRevisionId);
});

test('a Google document cannot be given a generated id', async () => {
  const mimeType = 'application/vnd.google-apps.document';
  const body = jsonBody({ id: await generateId(drive), mimeType, parents: [folderId] });
  await expect(drive.send({ method: 'POST', path: FILES, body })).rejects.toMatchObject({ remedy: 'retry' });
});
