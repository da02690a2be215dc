import { parseForm, type FormErrors } from '@keelform/core';
import { MOST_LINKS, signup } from '../../shared/signup.ts';
import type { PageContext } from '../../shell/server/index.ts';
import { signupForm, welcome } from './markup.ts';

const MAX_BYTES = 256 * 1024;
// The form has a dozen controls, so the default limits can come down a long way.
const LIMITS = { maxEntries: 100, maxIndex: 20 };
const TAKEN = new Set(['admin', 'captain', 'keelform']);
const LEAKED = new Set(['correct horse battery staple', 'passwordpassword']);

const nameError = (name: string): string | undefined =>
  TAKEN.has(name) ? 'That name is taken.' : undefined;

/** The posted entries, or the answer to a body that is too large or is no form. */
async function readBody(request: Request): Promise<FormData | Response> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of request.body ?? []) {
    if ((size += chunk.length) > MAX_BYTES) {
      return new Response(`The form is over ${MAX_BYTES} bytes. Go back and shorten it.`, {
        status: 413,
      });
    }
    chunks.push(chunk);
  }
  return new Response(new Blob(chunks), { headers: request.headers })
    .formData()
    .catch(() => new Response('Send a form, urlencoded or multipart.', { status: 400 }));
}

/** Applies the definition, and then what only the server knows. */
async function judge(data: FormData) {
  const result = await parseForm(signup, data, LIMITS);
  const errors: Record<string, FormErrors[string]> = result.success ? {} : { ...result.errors };
  // A field's `check` runs in the browser only, and the name may have gone since.
  const taken = nameError(result.values.username ?? '');
  if (taken) errors.username = [taken];
  if (result.success && LEAKED.has(result.output.password)) {
    errors.password = ['That password is too well known. Choose another.'];
  }
  return { values: result.values, errors, accepted: !Object.keys(errors).length };
}

export default async function handle(
  request: Request,
  { path, render }: PageContext,
): Promise<Response | undefined> {
  const query = new URL(request.url).searchParams;
  if (request.method === 'GET' || request.method === 'HEAD') {
    if (path === 'names') return Response.json({ error: nameError(query.get('name') ?? '') });
    if (path) return undefined;
    const name = query.get('welcome');
    return render(name ? welcome(name) : signupForm({}));
  }
  if (request.method !== 'POST' || (path && path !== 'accounts')) return undefined;

  const data = await readBody(request);
  if (data instanceof Response) return data;
  const { values, errors, accepted } = await judge(data);
  if (path)
    return accepted
      ? Response.json({}, { status: 201 })
      : Response.json({ errors }, { status: 422 });

  // With JavaScript off, the buttons of the list post the form too. A refused post has no rows.
  const links = values.links ?? [];
  const removed = errors[''] ? null : data.get('remove');
  if (typeof removed === 'string') {
    const kept = links.filter((_, index) => String(index) !== removed);
    return render(signupForm({ ...values, links: kept }, {}, 'add'));
  }
  if (data.has('add') && !errors['']) {
    const grown = links.length < MOST_LINKS ? [...links, {}] : links;
    return render(signupForm({ ...values, links: grown }, {}, `links.${grown.length - 1}.title`));
  }
  if (!accepted) return render(signupForm(values, errors), { status: 422 });
  const location = `?${new URLSearchParams({ welcome: values.username ?? '' })}`;
  return new Response(null, { status: 303, headers: { location } });
}
