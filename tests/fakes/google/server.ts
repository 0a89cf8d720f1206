import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:https';
import { buffer } from 'node:stream/consumers';

let throwawayPem = null;

function certificate() {
  const args = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=stand-in';
  throwawayPem ??= execFileSync('openssl', [...args.split(' '), '-keyout', '-', '-out', '-'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return { key: throwawayPem, cert: throwawayPem };
}

/**
 * Serves stand-ins for Google's hosts over HTTPS on loopback. A stand-in is
 * `{ hosts, handle({ method, url, headers, body }, response) }`, with `upgrade` if it takes WebSockets.
 * `serve` chooses which of them answer, and returns the browser's rules for their hosts.
 */
export async function startStandInServer() {
  let standIns = [];
  const server = createServer(certificate(), async (incoming, response) => {
    const url = new URL(`https://${incoming.headers.host}${incoming.url}`);
    const standIn = standIns.find(({ hosts }) => hosts.includes(url.hostname));
    const body = await buffer(incoming).catch(() => undefined);
    if (!standIn || !body) return response.destroy();
    await standIn.handle({ method: incoming.method, url, headers: incoming.headers, body }, response);
  });
  server.on('upgrade', (incoming, socket, head) => {
    const standIn = standIns.find(({ hosts, upgrade }) => upgrade && hosts.includes(incoming.headers.host));
    if (standIn) standIn.upgrade(incoming, socket, head);
    else socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  return {
    serve(chosen) {
      standIns = chosen;
      server.closeAllConnections();
      return standIns.flatMap(({ hosts }) => hosts.map((host) => `MAP ${host} 127.0.0.1:${port}`));
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
