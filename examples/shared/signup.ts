import { defineForm, rules, type FormErrors } from '@keelform/core';
import * as v from 'valibot';

/** Where the sign-up page's server answers. The other examples use it too. */
export const ENDPOINT = '/sign-up/';
export const BIO_LIMIT = 160;
export const MOST_LINKS = 5;

const link = v.object({
  title: v.pipe(v.string(), v.trim(), v.nonEmpty('Enter a title.')),
  url: v.pipe(
    v.string(),
    v.trim(),
    v.check((url) => /^https?:\/\//i.test(url) && URL.canParse(url), 'Start it with https://.'),
  ),
});

const schema = v.pipe(
  v.object({
    username: v.pipe(
      v.string(),
      v.regex(/^[a-z0-9-]{3,}$/, 'Use 3 or more letters, digits or hyphens.'),
    ),
    bio: v.string(),
    links: v.pipe(v.array(link), v.maxLength(MOST_LINKS, `Keep to ${MOST_LINKS} links.`)),
    password: v.string(),
    confirmation: v.pipe(v.string(), v.nonEmpty('Enter the password again.')),
  }),
  v.forward(
    v.partialCheck(
      [['password'], ['confirmation']],
      ({ password, confirmation }) => password === confirmation,
      'The passwords differ.',
    ),
    ['confirmation'],
  ),
);

export type SignupValues = v.InferInput<typeof schema>;
export type SignupOutput = v.InferOutput<typeof schema>;

async function checkName(
  name: string,
  { signal }: { signal: AbortSignal },
): Promise<string | undefined> {
  const response = await fetch(`${ENDPOINT}names?${new URLSearchParams({ name })}`, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return ((await response.json()) as { error?: string }).error;
}

/** The one definition that the browser and the server judge by. */
export const signup = defineForm({
  schema,
  fields: {
    username: {
      maxLength: 20,
      transform: (text) => text.toLowerCase().trim(),
      check: { debounce: 300, run: checkName },
    },
    bio: { maxLength: BIO_LIMIT },
    'links.*.title': { maxLength: 30 },
    // The server cannot see that an input is a password, so the definition says so.
    password: { secret: true, rules: rules.nist({ maxLength: 128 }) },
    confirmation: { secret: true },
  },
});

/** An `onSubmit` that posts the form as a browser would, and hands on the server's errors. */
export async function sendSignup(
  { links, ...texts }: SignupOutput,
  { signal }: { signal: AbortSignal },
): Promise<{ errors?: FormErrors }> {
  const body = new URLSearchParams(texts);
  links.forEach(({ title, url }, index) => {
    body.append(`links.${index}.title`, title);
    body.append(`links.${index}.url`, url);
  });
  const response = await fetch(`${ENDPOINT}accounts`, { method: 'POST', body, signal });
  if (!response.ok && response.status !== 422) {
    throw new Error(`The server answered ${response.status}.`);
  }
  return (await response.json()) as { errors?: FormErrors };
}
