import { parseForm } from '@keelform/core';
import { invoice } from './invoice.ts';

/** Judges an invoice by the same rules as the page, and answers with its own total. */
export default async function handle(
  request: Request,
  { path }: { path: string },
): Promise<Response | undefined> {
  if (path !== 'save' || request.method !== 'POST') return undefined;
  if (new URL(request.url).searchParams.has('fail')) return new Response(null, { status: 500 });
  const result = await parseForm(invoice, await request.formData());
  return result.success
    ? Response.json({ total: result.output.total })
    : Response.json({ errors: result.errors }, { status: 422 });
}
