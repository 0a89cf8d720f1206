import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** Serves one stand-in by plain HTTP on a port of its own, as a local server or a gateway is. */
export async function serveOnLoopback(standIn) {
  const server = createServer(async (incoming, response) => {
    const { method, headers } = incoming;
    const body = await buffer(incoming).catch(() => undefined);
    if (body)
      await standIn.handle(
        { method, url: new URL(`http://${headers.host}${incoming.url}`), headers, body },
        response,
      );
  });
  if (standIn.upgrade) server.on('upgrade', standIn.upgrade);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  return Object.assign(standIn, { url: `http://127.0.0.1:${server.address().port}`, close });
}
