import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { createForm } from './create-form.ts';

function shortened() {
  const form = createForm({
    schema: v.object({
      links: v.array(v.object({ title: v.string(), tags: v.array(v.string()) })),
    }),
    fields: {
      'links.*.title': { maxLength: 9, required: (get) => get('links.*.tags').length > 0 },
    },
    initial: { links: [{ title: 'a' }, { title: 'b' }] },
  });
  form.list('links').remove(0);
  return form;
}

test('an index that a list has lost gives a blank field that has ended, for a late render', () => {
  const form = shortened();
  const [before, onChange, onEnd] = [form.getSnapshot(), vi.fn(), vi.fn()];
  form.onChange(onChange);
  const field = form.field('links.1.title');
  field.subscribe(Boolean, onEnd);
  field.input('lost');
  form.list('links.1.tags').append('lost');

  expect(form.scope('links.1').field('title')).toBe(field);
  expect([field.getSnapshot().value, onEnd.mock.calls.length]).toEqual(['', 1]);
  expect(form.has('links.1.title')).toBe(false);
  expect(form.getValues()).toEqual({ links: [{ title: 'b', tags: [] }] });
  expect(form.getSnapshot()).toBe(before);
  expect(onChange).not.toHaveBeenCalled();
});

test('a new row at that index has a live field', () => {
  const form = shortened();
  form.field('links.1.title');
  form.list('links').append();
  form.field('links.1.title').input('c');
  expect(form.getValues().links[1].title).toBe('c');
});

test('an index that the list has never had is still an error', () => {
  expect(() => shortened().field('links.2.title')).toThrow('No field at "links.2.title"');
});
