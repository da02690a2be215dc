import { setTimeout as sleep } from 'node:timers/promises';

/** A slow download: a hundred bytes over twenty seconds. */
export default function handle(_: Request, { path }: { path: string }): Response | undefined {
  if (path !== 'download') return undefined;
  let sent = 0;
  return new Response(
    new ReadableStream({
      async pull(controller) {
        await sleep(200);
        controller.enqueue(new Uint8Array(1));
        if (++sent === 100) controller.close();
      },
    }),
    { headers: { 'content-type': 'application/octet-stream', 'cache-control': 'no-store' } },
  );
}
