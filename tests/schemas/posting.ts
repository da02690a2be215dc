import { createForm, parseForm } from '@keelform/core';

/** Parses a post, given as a query or as entries. */
export const post = (schema, data, fields, options) =>
  parseForm(
    { schema, fields },
    typeof data === 'string' ? new URLSearchParams(data) : data,
    options,
  );

/** A form with the one field `a`, and a way to post to the same definition. */
export function oneField(s, a, settings, initial) {
  const definition = { schema: s.object({ a }), fields: settings && { a: settings } };
  const form = createForm({ ...definition, initial });
  return {
    form,
    info: form.lookup('a'),
    submitted: async () => (await form.submit()).output,
    post: (data) => post(definition.schema, data, definition.fields),
  };
}
