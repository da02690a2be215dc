import { once } from 'node:events';
import { createServer, request } from 'node:http';

/** A proxy in front of an app, which counts posts, and can hold them or drop every connection. */
export async function startNetwork(appPort) {
  let held;
  const network = {
    posts: 0,
    down: false,
    /** Holds the answers to posts until the returned function is called. */
    slowDown() {
      const { promise, resolve } = Promise.withResolvers();
      held = promise;
      return resolve;
    },
    mend() {
      Object.assign(network, { posts: 0, down: false });
      held = undefined;
    },
  };

  const server = createServer((incoming, outgoing) => {
    const { method, url: path, headers } = incoming;
    if (network.down) return void incoming.socket.destroy();
    if (method === 'POST') network.posts++;
    const wait = method === 'POST' && held;
    const target = { host: '127.0.0.1', port: appPort, method, path, headers, agent: false };
    const forwarded = request(target, async (answer) => {
      await wait;
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.rawHeaders));
    });
    incoming.pipe(forwarded.on('error', () => outgoing.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return Object.assign(network, {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  });
}
