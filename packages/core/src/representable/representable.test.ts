import { expect, test } from 'vitest';
import { mount, representable } from './index.ts';

const label = representable({
  props: { text: '', bold: false },
  make: () => ({}),
  update: (widget, { props }) => Object.assign(widget, props),
});
const widgetOf = (source) => mount(source, {}).getSnapshot().widget;

test('chains modifiers, and leaves the original and each branch alone', () => {
  const bold = label.bold(true);
  const [one, two] = [bold.text('one'), bold.text('ignored').text('two')];
  expect(widgetOf(label)).toEqual({ text: '', bold: false });
  expect(widgetOf(one)).toEqual({ text: 'one', bold: true });
  expect(widgetOf(two)).toEqual({ text: 'two', bold: true });
});

test('runs configure closures in order, after update, wherever they are in the chain', () => {
  const first = label.configure((widget) => (widget.text += 'b')).text('a');
  const second = first.configure((widget) => (widget.text += 'c'));
  expect(widgetOf(second).text).toBe('abc');
  expect(widgetOf(first).text).toBe('ab');
});

test('lets a modifier be passed around as a plain function', () => {
  expect(['a', 'b'].map(label.text).map((copy) => widgetOf(copy).text)).toEqual(['a', 'b']);
});

test('keeps its defaults when the object that gave them changes', () => {
  const props = { text: 'first' };
  const source = representable({ props, make: (context) => context.props.text });
  props.text = 'second';
  expect(widgetOf(source)).toBe('first');
});

test('makes nothing until it is mounted, and needs only make', () => {
  let made = 0;
  const source = representable({ make: () => ++made }).configure(() => {});
  expect(made).toBe(0);
  expect(widgetOf(source)).toBe(1);
});

test('takes props with the names that its own parts have', () => {
  const props = { props: 1, make: 2, update: 3, toString: 4, ['__proto__']: 5 };
  const source = representable({ props, make: (context) => Object.values(context.props) });
  expect(widgetOf(source.props(6).toString(7).__proto__(8))).toEqual([6, 2, 3, 7, 8]);
});

const make = () => ({});
test.each([
  [() => representable(), 'The definition must be an object, but got undefined.'],
  [() => representable({}), 'make must be a function, but got undefined.'],
  [() => representable({ make, update: 1 }), 'update must be a function, but got 1.'],
  [() => representable({ make, props: ['text'] }), 'props must be an object of defaults'],
  [() => representable({ make, props: { configure: 1 } }), '"configure" is reserved'],
  [() => representable({ make, props: { then: 1 } }), '"then" is reserved'],
  [() => label.configure('bold'), 'The argument of configure must be a function'],
  [() => mount({ make }, {}), 'The first argument of mount must be what representable()'],
  [() => mount(label, null), 'The container must be the place for the widget, but got null.'],
  [() => mount(label, {}).update({ text: 'a' }), 'The argument of update must be what'],
])('refuses bad input with its cause (%#)', (call, message) => {
  expect(call).toThrow(message);
});
