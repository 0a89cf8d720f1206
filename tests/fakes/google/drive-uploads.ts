import { randomUUID } from 'node:crypto';
import { shownFile } from './drive-routes.ts';
import { parseJson, parseMultipart, Refusal } from './drive-wire.ts';

const CHUNK_UNIT = 262_144;
const MULTIPART_LIMIT = 5 * 1024 * 1024;

/** Drive's multipart and resumable uploads, in the form of `metadataRoutes`. */
export function uploadRoutes(drive) {
  const { store, quirks, sessions } = drive;

  function commit({ owner, query, id, metadata, mimeType }, received) {
    const bytes = quirks.corruptsUploads ? Buffer.from(received).reverse() : received;
    if (id && (metadata.parents || metadata.id)) throw new Refusal(403, 'fieldNotWritable');
    store.checkReach(metadata.parents?.[0], query);
    const file = id
      ? store.write(store.find(owner, id), bytes)
      : store.create(owner, { mimeType, ...metadata }, bytes);
    if (id && metadata.name) file.name = metadata.name;
    if (!id && quirks.visibleToDomain && query.ignoreDefaultVisibility !== 'true') {
      file.permissions.push({ id: 'example.com', type: 'domain', role: 'reader' });
    }
    return shownFile(drive, file, query);
  }

  function start(request, id) {
    const { owner, query, headers, body } = request;
    if (query.uploadType === 'multipart') {
      const { bytes, ...described } = parseMultipart(request);
      if (bytes.length > MULTIPART_LIMIT) throw new Refusal(413, 'uploadTooLarge');
      return commit({ owner, query, id, ...described }, bytes);
    }
    if (query.uploadType !== 'resumable') throw new Refusal(400, 'invalidParameter');
    const metadata = parseJson(body, headers['content-type']);
    if (id) store.find(owner, id);
    else if (!quirks.conflictsAtEnd) store.checkNew(owner, metadata);
    const key = randomUUID();
    sessions.set(key, {
      owner,
      query,
      id,
      metadata,
      mimeType: headers['x-upload-content-type'],
      parts: [],
      size: 0,
    });
    return { headers: { location: `https://www.googleapis.com/upload/drive/v3/files?upload_id=${key}` } };
  }

  function chunk({ query, headers, body }) {
    const session = sessions.get(query.upload_id);
    if (!session) throw new Refusal(404, 'notFound');
    const range = /^bytes (?:\*|(\d+)-(\d+))\/(\d+|\*)$/.exec(headers['content-range']);
    if (!range) throw new Refusal(400, 'badContent', 'Failed to parse Content-Range header.');
    const [first, last, total] = range.slice(1).map(Number);
    if (body.length > 0 && !session.result && !session.isDead) append(session, body, first, last, total);
    if (session.size === total && !session.isDead)
      session.result ??= commit(session, Buffer.concat(session.parts));
    return (
      session.result ?? { status: 308, headers: session.size ? { range: `bytes=0-${session.size - 1}` } : {} }
    );
  }

  function append(session, body, first, last, total) {
    const isAligned = body.length % CHUNK_UNIT === 0 || last + 1 === total;
    if (first > session.size || last - first + 1 !== body.length || !isAligned) {
      throw new Refusal(400, 'badContent', 'Invalid chunk');
    }
    const kept = body.subarray(session.size - first).subarray(0, quirks.bytesKeptPerChunk);
    session.parts.push(kept);
    session.size += kept.length;
  }

  return [
    ['upload', 'POST /upload/drive/v3/files', start],
    ['replace', 'PATCH /upload/drive/v3/files/:id', start],
    ['chunk', 'PUT /upload/drive/v3/files', chunk],
  ];
}
