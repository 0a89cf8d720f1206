import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';

/** Serves `tests/fixtures/pages` and pages made by a test, over plain HTTP on loopback. */
export async function serveSite() {
  const made = new Map();
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://site');
    const file = () =>
      readFile(join(import.meta.dirname, '../fixtures/pages', pathname)).catch(() => undefined);
    const { body, headers, status } = made.get(pathname) ?? { body: await file() };
    response
      .writeHead(status ?? (body ? 200 : 404), { 'content-type': 'text/html; charset=utf-8', ...headers })
      .end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const url = (path, host = '127.0.0.1') => `http://${host}:${port}/${path}`;
  return {
    url,
    /** `*.test` hosts are other origins, and not secure ones. */
    hostRules: ['MAP *.test 127.0.0.1'],
    /** Publishes `body` at a new address, and returns that. */
    add(body, { headers, host, status } = {}) {
      const path = `made-${made.size}`;
      made.set(`/${path}`, { body, headers, status });
      return url(path, host);
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
