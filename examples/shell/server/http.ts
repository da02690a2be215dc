import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';

export const MAX_BODY_BYTES = 8 * 1024 * 1024;

/** A Node request as a standard one, or undefined if its body is over the limit. */
export async function toRequest(
  url: URL,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<Request | undefined> {
  const gone = new AbortController();
  outgoing.once('close', () => {
    if (!outgoing.writableFinished) gone.abort();
  });

  const chunks: Buffer[] = [];
  let size = 0;
  // A browser shows no answer until its upload ends, so the excess is read and dropped.
  for await (const chunk of incoming as AsyncIterable<Buffer>) {
    if ((size += chunk.length) <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES) return undefined;

  const { method = 'GET', headersDistinct } = incoming;
  return new Request(url, {
    method,
    headers: Object.entries(headersDistinct).flatMap(([name, values = []]) =>
      values.map((value): [string, string] => [name, value]),
    ),
    body: method === 'GET' || method === 'HEAD' ? null : Buffer.concat(chunks),
    signal: gone.signal,
  });
}

export async function send(response: Response, outgoing: ServerResponse): Promise<void> {
  if (outgoing.destroyed) return;
  outgoing.setHeaders(response.headers).writeHead(response.status);
  if (response.body) await pipeline(Readable.fromWeb(response.body as ReadableStream), outgoing);
  else outgoing.end();
}
