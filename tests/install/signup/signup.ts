import { createForm, defineForm, parseForm, rules } from '@keelform/core';
import { bindInput } from '@keelform/dom';
import * as v from 'valibot';

const signup = defineForm({
  schema: v.object({
    email: v.pipe(v.string(), v.email('Not an address')),
    password: v.string(),
    handle: v.string(),
  }),
  fields: { password: { secret: true, rules: [rules.minLength(8)] }, handle: { maxLength: 5 } },
});

async function main() {
  let submitted: { email: string; password: string; handle: string } | undefined;
  const form = createForm({
    ...signup,
    initial: { email: '', password: '', handle: '' },
    onSubmit: async (output) => {
      submitted = output;
    },
  });

  const empty = await form.submit();
  form.field('email').input('crew@example.com');
  form.field('password').input('anchors aweigh');
  form.field('handle').input('keelform');
  const filled = await form.submit();

  const request = new FormData();
  request.set('email', 'crew');
  request.set('password', 'anchors aweigh');
  request.set('handle', 'keel');
  const parsed = await parseForm(signup, request);

  const statuses = [empty.status, filled.status];
  const serverErrors = parsed.success ? {} : parsed.errors;
  console.log(JSON.stringify({ statuses, submitted, serverErrors }));

  // Never called: it shows that the types arrive, and that dom's agree with core's.
  return (input: HTMLInputElement) => {
    bindInput(input, form.field('handle'));
    // @ts-expect-error The form has no such field.
    form.field('nickname');
  };
}

void main();
