import { DriveFiles, FOLDER } from './drive-files.ts';
import { metadataRoutes } from './drive-routes.ts';
import { uploadRoutes } from './drive-uploads.ts';
import { Refusal } from './drive-wire.ts';
import { DRIVE_SCOPE } from './oauth.ts';

/**
 * Drive v3 under the `drive.file` scope. A browser reaches it through `handle`, a unit test through `fetch`.
 *
 * Calls go by the names in the route tables (`upload`, `share`…). A fault is `{ status, reason }`,
 * `'drop'` (the request never arrives) or `'lose-reply'` (it takes effect, and the answer is lost).
 */
export function createDriveStandIn(signIn) {
  const faults = [];
  const holds = new Map();
  const drive = {
    hosts: ['www.googleapis.com'],
    store: new DriveFiles(),
    /** Resumable uploads under way. Clear it to make them expire, or set `isDead` on one to stall it. */
    sessions: new Map(),
    /** `{ name, method, query, headers, size }` of every call. */
    requests: [],
    /** Behaviour that Drive may show, but that its documents do not promise. */
    quirks: {
      pageSize: 1000,
      listsLag: false,
      hidesRange: false,
      conflictsAtEnd: false,
      deletesOnlyPinned: false,
      visibleToDomain: false,
      corruptsUploads: false,
      bytesKeptPerChunk: Number.POSITIVE_INFINITY,
    },
    files: () => [...drive.store.byId.values()].filter(({ mimeType }) => mimeType !== FOLDER),
    folders: () => [...drive.store.byId.values()].filter(({ mimeType }) => mimeType === FOLDER),
    calls: (name) => drive.requests.filter((request) => request.name === name),

    /** Fails the next calls of that name, or of any name for `*`. */
    fail: (name, fault, times = 1) => faults.push({ name, fault, times }),
    heal: () => faults.splice(0),
    /** Replace it to choose a fault for each call. */
    randomFault: () => undefined,
    /** Keeps the next call of that name waiting. Resolves, when it arrives, to the function that lets it go. */
    hold: (name) => new Promise((arrived) => holds.set(name, arrived)),

    async handle(request, response) {
      const cors = { 'access-control-allow-origin': request.headers.origin ?? '*' };
      if (request.method === 'OPTIONS') {
        cors['access-control-allow-methods'] = 'GET, POST, PUT, PATCH, DELETE';
        cors['access-control-allow-headers'] = request.headers['access-control-request-headers'] ?? '';
        return response.writeHead(200, cors).end();
      }
      const reply = await answer(request);
      if (!reply) return response.destroy();
      cors['access-control-expose-headers'] = 'Location, Range';
      response.writeHead(reply.status, { ...cors, ...reply.headers }).end(reply.body);
    },

    async fetch(url, init) {
      const request = new Request(url, init);
      const headers = Object.fromEntries(request.headers);
      const body = Buffer.from(await request.arrayBuffer());
      const reply = await answer({ method: request.method, url: new URL(url), headers, body });
      if (!reply) throw new TypeError('Failed to fetch');
      return new Response(reply.body, reply);
    },
  };

  const routes = [...metadataRoutes(drive), ...uploadRoutes(drive)].map(([name, path, run]) => {
    return { name, run, pattern: new RegExp(`^${path.replaceAll(':id', '([^/]+)')}$`) };
  });

  async function answer({ method, url, headers, body }) {
    const line = `${method} ${url.pathname}`;
    const route = routes.find(({ pattern }) => pattern.test(line));
    if (!route) return encode(new Refusal(404, 'notFound').reply);
    const { name } = route;
    const query = Object.fromEntries(url.searchParams);
    drive.requests.push({ name, method, query, headers, size: body.length });
    const arrived = holds.get(name);
    if (holds.delete(name)) await new Promise(arrived);

    const fault = takeFault(name);
    if (fault === 'drop') return undefined;
    try {
      if (fault?.status) throw new Refusal(fault.status, fault.reason, fault.message);
      const owner = name === 'chunk' ? undefined : authenticate(headers);
      const ids = route.pattern.exec(line).slice(1).map(decodeURIComponent);
      drive.store.checkReach(ids[0], query);
      const reply = route.run({ owner, query, headers, body }, ...ids);
      return fault === 'lose-reply' ? undefined : encode(reply);
    } catch (error) {
      if (error instanceof Refusal) return encode(error.reply);
      throw error;
    }
  }

  function takeFault(name) {
    const planned = faults.find((fault) => fault.times > 0 && [name, '*'].includes(fault.name));
    if (!planned) return drive.randomFault(name);
    planned.times -= 1;
    return planned.fault;
  }

  function authenticate({ authorization }) {
    const holder = signIn.holderOf(/^Bearer (.+)$/.exec(authorization)?.[1]);
    if (!holder) throw new Refusal(401, authorization ? 'authError' : 'required', 'Invalid Credentials');
    if (!holder.scope.split(' ').includes(DRIVE_SCOPE)) throw new Refusal(403, 'insufficientPermissions');
    return holder.email;
  }

  function encode({ status = 200, headers = {}, json, bytes }) {
    if (drive.quirks.hidesRange) delete headers.range;
    if (!json) return { status, headers, body: bytes };
    return { status, headers: { 'content-type': 'application/json' }, body: JSON.stringify(json) };
  }

  return drive;
}
