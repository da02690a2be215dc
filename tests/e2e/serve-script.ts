import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { build } from 'esbuild';

/** Serves, at every path but `/elsewhere`, a page with `body` that runs `script` from the source. */
export async function serveScript(
  script: string,
  body: string,
): Promise<{ origin: string; close: () => void }> {
  const { outputFiles } = await build({
    stdin: { contents: script, resolveDir: import.meta.dirname },
    tsconfig: `${import.meta.dirname}/../../tsconfig.json`,
    bundle: true,
    // The repository's `sideEffects: false` would drop an app that is only imported.
    ignoreAnnotations: true,
    write: false,
    logLevel: 'error',
  });
  const server = createServer(({ url }, response) => {
    response.setHeader('content-type', url === '/app.js' ? 'text/javascript' : 'text/html');
    if (url === '/app.js') response.end(outputFiles[0]?.text);
    else if (url === '/elsewhere') response.end('<p>Elsewhere</p>');
    else
      response.end(`<!doctype html><meta charset="utf-8">${body}<script src="/app.js"></script>`);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
