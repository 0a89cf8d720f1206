import { createHash, randomUUID } from 'node:crypto';
import { Refusal } from './drive-wire.ts';

export const FOLDER = 'application/vnd.google-apps.folder';

/** What Drive holds, and the rules by which it changes. */
export class DriveFiles {
  byId = new Map();
  /** Every file that ever existed, with `held` (all its contents) and `wasShared`, for checks of privacy. */
  history = [];
  #generated = new Set();
  #sharedDrives = new Map();

  generateId() {
    const id = randomUUID();
    this.#generated.add(id);
    return id;
  }

  /** Under `drive.file` the app sees only what it made, in the account that is asking. Clear `madeByApp` to put a file out of reach. */
  visibleTo(owner) {
    return [...this.byId.values()].filter((file) => file.owner === owner && file.madeByApp);
  }

  find(owner, id) {
    const file = this.byId.get(id);
    if (file?.owner !== owner || !file.madeByApp)
      throw new Refusal(404, 'notFound', `File not found: ${id}.`);
    return file;
  }

  /** Makes a shared drive, in which the owner has `role`, and moves a file or a folder into it. */
  moveToSharedDrive(file, { members = [], role = 'organizer' } = {}) {
    const permissions = members.map((emailAddress) => ({
      id: emailAddress,
      type: 'user',
      role: 'writer',
      emailAddress,
    }));
    const sharedDrive = { id: randomUUID(), parents: [], isSharedDrive: true, role, permissions };
    this.#sharedDrives.set(sharedDrive.id, sharedDrive);
    file.parents = [sharedDrive.id];
    return sharedDrive;
  }

  sharedDriveOf(id) {
    const file = this.byId.get(id);
    return file && this.#lineage(file).find(({ isSharedDrive }) => isSharedDrive);
  }

  /** A shared drive hides its files from a request that does not say that it supports them. */
  checkReach(id, query) {
    if (this.sharedDriveOf(id) && query.supportsAllDrives !== 'true')
      throw new Refusal(404, 'notFound', `File not found: ${id}.`);
  }

  /** The permissions as the API lists them: one for each grantee, inherited ones included. */
  permissionsOf(file) {
    const role = this.sharedDriveOf(file.id)?.role ?? 'owner';
    const own = { id: 'owner', type: 'user', role, emailAddress: file.owner };
    const listed = new Map();
    for (const holder of this.#lineage(file).reverse()) {
      for (const permission of [own, ...holder.permissions]) {
        const isMember = holder.isSharedDrive && ['user', 'group'].includes(permission.type);
        const detail = { permissionType: isMember ? 'member' : 'file', inherited: holder !== file };
        const permissionDetails = [...(listed.get(permission.id)?.permissionDetails ?? []), detail];
        const unset = { role: 'reader', emailAddress: undefined, domain: undefined };
        listed.set(permission.id, { ...unset, ...permission, permissionDetails });
      }
    }
    return [...listed.values()];
  }

  checkNew(owner, { id, mimeType, parents = ['root'], appProperties = {} }) {
    if (id && mimeType !== FOLDER && mimeType?.startsWith('application/vnd.google-apps.'))
      throw new Refusal(400, 'fileIdNotUsable');
    if (this.history.some((file) => file.id === id)) throw new Refusal(409, 'fileIdInUse');
    if (id && !this.#generated.has(id)) throw new Refusal(400, 'fileIdNotUsable');
    if (parents.length !== 1) throw new Refusal(403, 'cannotAddParent');
    if (parents[0] !== 'root') this.find(owner, parents[0]);
    const properties = Object.entries(appProperties);
    if (properties.length > 30 || properties.some(([key, value]) => Buffer.byteLength(key + value) > 124)) {
      throw new Refusal(403, 'propertyLengthLimitExceeded');
    }
  }

  create(owner, metadata, bytes) {
    this.checkNew(owner, metadata);
    const file = {
      ...{ id: randomUUID(), name: 'Untitled', parents: ['root'], appProperties: {}, trashed: false },
      ...{ owner, madeByApp: true, permissions: [], revisions: [], held: [], wasShared: false },
      createdTime: new Date().toISOString(),
      ...metadata,
    };
    this.byId.set(file.id, file);
    this.history.push(file);
    return bytes ? this.write(file, bytes) : file;
  }

  write(file, bytes) {
    file.revisions.push({ id: randomUUID(), keepForever: false, bytes });
    file.held.push(bytes);
    file.bytes = bytes;
    return file;
  }

  #lineage(file) {
    const parent = this.byId.get(file.parents[0]) ?? this.#sharedDrives.get(file.parents[0]);
    return parent ? [file, ...this.#lineage(parent)] : [file];
  }

  remove(file) {
    const doomed = [...this.byId.values()].filter((other) => this.#lineage(other).includes(file));
    for (const { id } of doomed) this.byId.delete(id);
  }

  /** The file as the API shows it. Being binned and being shared are inherited. */
  describe(file) {
    const { id, name, mimeType, parents, appProperties, createdTime, bytes } = file;
    const driveId = this.sharedDriveOf(id)?.id;
    const checksum = (algorithm) => bytes && createHash(algorithm).update(bytes).digest('hex');
    return {
      ...{ kind: 'drive#file', id, name, mimeType, parents, appProperties, createdTime },
      trashed: this.#lineage(file).some(({ trashed }) => trashed),
      driveId,
      shared: driveId ? undefined : this.#lineage(file).some(({ permissions }) => permissions.length > 0),
      size: bytes && String(bytes.length),
      md5Checksum: checksum('md5'),
      sha256Checksum: checksum('sha256'),
      headRevisionId: file.revisions.at(-1)?.id,
      webViewLink: `https://drive.google.com/file/d/${id}/view?usp=drivesdk`,
    };
  }
}
