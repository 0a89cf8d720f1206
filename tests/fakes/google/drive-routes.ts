import { parseJson, parseQuery, Refusal, selectFields } from './drive-wire.ts';

const FILE_FIELDS = 'kind,id,name,mimeType';

const shown = (resource, query, defaults) => ({ json: selectFields(resource, query.fields ?? defaults) });
const jsonOf = ({ body, headers }) => parseJson(body, headers['content-type']);

export const shownFile = (drive, file, query) => shown(drive.store.describe(file), query, FILE_FIELDS);

/** Drive's metadata calls, as `[name, 'METHOD path', answer(request, ...ids)]`. */
export function metadataRoutes(drive) {
  const { store, quirks } = drive;

  function page(key, items, query, defaults) {
    const start = Number(query.pageToken ?? 0);
    if (Number.isNaN(start) || query.pageSize > 1000) throw new Refusal(400, 'invalid', 'Invalid Value');
    const end = start + Math.min(query.pageSize ?? 100, quirks.pageSize);
    const nextPageToken = end < items.length ? String(end) : undefined;
    return shown(
      { [key]: items.slice(start, end), nextPageToken },
      query,
      `nextPageToken,${key}(${defaults})`,
    );
  }

  function about({ owner, query }) {
    if (!query.fields) throw new Refusal(400, 'required', "The 'fields' parameter is required.");
    return shown({ user: { emailAddress: owner, displayName: owner } }, query);
  }

  function generateIds({ query }) {
    const ids = Array.from({ length: query.count ?? 10 }, () => store.generateId());
    return { json: { kind: 'drive#generatedIds', space: 'drive', ids } };
  }

  function list({ owner, query }) {
    const files = quirks.listsLag ? [] : store.visibleTo(owner).map((file) => store.describe(file));
    if (query.orderBy !== 'createdTime') files.reverse();
    const coversAllDrives =
      query.supportsAllDrives === 'true' &&
      query.includeItemsFromAllDrives === 'true' &&
      query.corpora === 'allDrives';
    const covered = files.filter(({ driveId }) => coversAllDrives || !driveId);
    return page('files', covered.filter(parseQuery(query.q)), query, FILE_FIELDS);
  }

  function get({ owner, query }, id) {
    const file = store.find(owner, id);
    return query.alt === 'media' ? { bytes: file.bytes } : shownFile(drive, file, query);
  }

  function remove({ owner }, id) {
    const file = store.find(owner, id);
    const role = store.sharedDriveOf(id)?.role;
    if (role && role !== 'organizer') throw new Refusal(403, 'insufficientFilePermissions');
    store.remove(file);
    return { status: 204 };
  }

  function share(request, id) {
    const file = store.find(request.owner, id);
    const permission = jsonOf(request);
    const hasAudience = permission.type === 'anyone' || (permission.type === 'domain' && permission.domain);
    if (!hasAudience || !permission.role) throw new Refusal(400, 'invalid', 'Invalid permission');
    const granted = { id: permission.domain ?? 'anyoneWithLink', ...permission };
    file.permissions = [...file.permissions.filter((other) => other.id !== granted.id), granted];
    file.wasShared = true;
    return { json: granted };
  }

  function rename(request, id) {
    const file = Object.assign(store.find(request.owner, id), { name: jsonOf(request).name });
    return shownFile(drive, file, request.query);
  }

  function listPermissions({ owner, query }, id) {
    return page('permissions', store.permissionsOf(store.find(owner, id)), query, 'id,type,role');
  }

  function unshare({ owner }, id, permissionId) {
    const file = store.find(owner, id);
    entry(store.permissionsOf(file), permissionId);
    const index = file.permissions.findIndex((permission) => permission.id === permissionId);
    if (index < 0) throw new Refusal(403, 'cannotDeletePermission');
    file.permissions.splice(index, 1);
    return { status: 204 };
  }

  function listRevisions({ owner, query }, id) {
    const revisions = store.find(owner, id).revisions.map(({ bytes: _, ...revision }) => revision);
    return page('revisions', revisions, query, 'id');
  }

  function pinRevision(request, id, revisionId) {
    const { revisions } = store.find(request.owner, id);
    const [revision, { keepForever }] = [entry(revisions, revisionId), jsonOf(request)];
    if (revision.keepForever && !keepForever) throw new Refusal(400, 'illegalKeepForeverModification');
    if (keepForever && revisions.filter((other) => other.keepForever).length >= 200)
      throw new Refusal(403, 'revisionsLimitExceeded');
    revision.keepForever = keepForever;
    return { json: { id: revisionId } };
  }

  function deleteRevision({ owner }, id, revisionId) {
    const { revisions } = store.find(owner, id);
    const revision = entry(revisions, revisionId);
    if (revision === revisions.at(-1)) throw new Refusal(400, 'cannotDeleteOnlyRevision');
    if (quirks.deletesOnlyPinned && !revision.keepForever) throw new Refusal(403, 'revisionNotDeletable');
    revisions.splice(revisions.indexOf(revision), 1);
    return { status: 204 };
  }

  function create(request) {
    const metadata = jsonOf(request);
    store.checkReach(metadata.parents?.[0], request.query);
    return shownFile(drive, store.create(request.owner, metadata), request.query);
  }

  return [
    ['about', 'GET /drive/v3/about', about],
    ['generateIds', 'GET /drive/v3/files/generateIds', generateIds],
    ['list', 'GET /drive/v3/files', list],
    ['create', 'POST /drive/v3/files', create],
    ['get', 'GET /drive/v3/files/:id', get],
    ['delete', 'DELETE /drive/v3/files/:id', remove],
    ['share', 'POST /drive/v3/files/:id/permissions', share],
    ['rename', 'PATCH /drive/v3/files/:id', rename],
    ['listPermissions', 'GET /drive/v3/files/:id/permissions', listPermissions],
    ['unshare', 'DELETE /drive/v3/files/:id/permissions/:id', unshare],
    ['listRevisions', 'GET /drive/v3/files/:id/revisions', listRevisions],
    ['pinRevision', 'PATCH /drive/v3/files/:id/revisions/:id', pinRevision],
    ['deleteRevision', 'DELETE /drive/v3/files/:id/revisions/:id', deleteRevision],
  ];
}

function entry(entries, id) {
  const found = entries.find((candidate) => candidate.id === id);
  if (!found) throw new Refusal(404, 'notFound');
  return found;
}
