import { expectTypeOf, test } from 'vitest';
import { mount, representable, type Mountable } from './index.ts';

interface Stage {
  add(text: string): { text: string };
}
declare const stage: Stage;

const editor = representable({
  props: { text: '', readOnly: false },
  coordinator: () => ({ edits: 0 }),
  make: (context) => Promise.resolve({ text: context.props.text }),
  update(widget, { props, coordinator }) {
    expectTypeOf(widget).toEqualTypeOf<{ text: string }>();
    expectTypeOf(props.readOnly).toEqualTypeOf<boolean>();
    expectTypeOf(coordinator).toEqualTypeOf<{ edits: number }>();
  },
});

test('types each modifier by its default, and configure by the widget', () => {
  expectTypeOf(editor.text('a').readOnly).parameter(0).toEqualTypeOf<boolean>();
  editor.configure((widget) => expectTypeOf(widget).toEqualTypeOf<{ text: string }>());
  expectTypeOf(editor).not.toHaveProperty('colour');
  expectTypeOf(editor).toExtend<Mountable>();
});

test('narrows the widget by the phase', () => {
  const snapshot = mount(editor, null as never).getSnapshot();
  if (snapshot.phase === 'ready') expectTypeOf(snapshot.widget).toEqualTypeOf<{ text: string }>();
  else expectTypeOf(snapshot.widget).toEqualTypeOf<undefined>();
});

test('takes the container type from make', () => {
  const sprite = representable({
    make: ({ container }: { container: Stage }) => container.add(''),
  });
  mount(sprite, stage);
  // @ts-expect-error A number is not a stage.
  mount(sprite, 1);
});
