import { geminiFaults, refusal } from './gemini-faults.ts';

const HOST = 'https://generativelanguage.googleapis.com';
const invalid = (message) => refusal(400, 'INVALID_ARGUMENT', message);
const missing = geminiFaults.fileGone;

/**
 * Gemini's Files API. `stored` holds `{ file, bytes }` by name, and `sessions` every upload begun. A file is
 * processed when it is first asked for, and takes the state `outcome`. `pieceReplies` replace those to the next pieces.
 */
export function createFilesStandIn() {
  const files = {
    stored: new Map(),
    sessions: [],
    outcome: 'ACTIVE',
    pieceReplies: [],
    replyTo,
    refusalToUse,
  };

  function start({ headers, body }) {
    const { name = `files/made-${files.sessions.length}`, mimeType } = JSON.parse(body).file;
    if (headers['x-goog-upload-protocol'] !== 'resumable') return invalid('Unknown protocol.');
    if (!/^files\/[a-z0-9][a-z0-9-]{0,39}$/.test(name)) return invalid('Invalid name.');
    if (!/^video\/(webm|mp4)$/.test(mimeType)) return invalid('Unsupported MIME type.');
    const size = Number(headers['x-goog-upload-header-content-length']);
    const id = files.sessions.push({ name, mimeType, size, bytes: Buffer.alloc(0) }) - 1;
    return { headers: { 'x-goog-upload-url': `${HOST}/upload/v1beta/files?upload_id=${id}` } };
  }

  function receive({ url, headers, body }) {
    const session = files.sessions[Number.parseInt(url.searchParams.get('upload_id'), 10)];
    if (Number(headers['x-goog-upload-offset']) !== session?.bytes.length) return invalid('Wrong offset.');
    session.bytes = Buffer.concat([session.bytes, body]);
    if (headers['x-goog-upload-command'] === 'upload')
      return { headers: { 'x-goog-upload-status': 'active' } };
    const { name, mimeType, size, bytes } = session;
    if (bytes.length !== size) return invalid('Wrong size.');
    const file = { name, mimeType, uri: `${HOST}/v1beta/${name}`, state: 'PROCESSING' };
    files.stored.set(name, { file, bytes });
    return { json: { file }, headers: { 'x-goog-upload-status': 'final' } };
  }

  function replyTo(request) {
    if (request.method === 'POST') {
      if (request.headers['x-goog-upload-command'] === 'start') return start(request);
      const reply = receive(request);
      return files.pieceReplies.shift() ?? reply;
    }
    const name = request.url.pathname.replace('/v1beta/', '');
    if (!files.stored.has(name)) return missing;
    if (request.method === 'GET')
      return { json: Object.assign(files.stored.get(name).file, { state: files.outcome }) };
    files.stored.delete(name);
    return { json: {} };
  }

  function refusalToUse({ fileUri }) {
    const { file } = files.stored.get(fileUri.replace(`${HOST}/v1beta/`, '')) ?? {};
    if (!file) return missing;
    return file.state !== 'ACTIVE' && geminiFaults.fileNotReady;
  }

  return files;
}
