import './old-hermes.js';
import { createForm, createView, persistDraft, rules } from 'keelform';
import * as v from 'valibot';

async function run() {
  const stored = new Map();
  const storage = {
    getItem: async (key) => stored.get(key),
    setItem: async (key, text) => void stored.set(key, text),
    removeItem: async (key) => void stored.delete(key),
  };
  const view = createView();
  const definition = {
    schema: v.object({ title: v.string(), code: v.string(), tags: v.array(v.string()) }),
    fields: { title: { maxLength: 2 }, code: { rules: [rules.uppercase()] } },
    initial: { tags: ['a', 'b', 'c'] },
  };
  view.appear();
  const first = createForm({ ...definition, view });
  const draft = persistDraft(first, { key: 'note', storage });
  await draft.ready;
  first.field('title').input('👩‍👩‍👧🇳🇴x');
  first.list('tags').swap(0, 2);
  first.list('tags').remove(1);
  const refused = (await first.submit()).status;
  first.field('code').input('Ж');
  await draft.flush();
  view.dismiss();

  const second = createForm(definition);
  await persistDraft(second, { key: 'note', storage }).ready;
  return { refused, ...(await second.submit()) };
}

run().then(
  (result) => print(JSON.stringify(result)),
  (error) => print(error.stack),
);
