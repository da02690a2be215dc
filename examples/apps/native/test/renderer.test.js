// Testing Library stands in for TextInput and for the renderer. Here both are React Native's own,
// and only the native side is a stand-in, so that what is read from a real element is checked.
import { expect, jest, test } from '@jest/globals';
import { createTextField } from 'keelform';
import { useControl } from 'keelform/react-native';
import { act } from 'react';
import { TextInput } from 'react-native';

jest.unmock('react-native/Libraries/Components/TextInput/TextInput');
jest.unmock('react-native/Libraries/NativeComponent/NativeComponentRegistry');
jest.unmock('react-native/Libraries/ReactNative/RendererProxy');

jest.mock('react-native/src/private/webapis/dom/nodes/specs/NativeDOM', () => ({
  linkRootNode: () => ({}),
  getParentNode: () => null,
}));

const native = { inputs: [], dispatch: undefined, commands: [] };
const clone = (node) => ({ ...node });

globalThis.RN$Bridgeless = true;
Object.assign(globalThis.nativeFabricUIManager, {
  createNode(tag, name, root, props, handle) {
    native.inputs.push(handle);
    return { tag };
  },
  cloneNodeWithNewChildren: clone,
  cloneNodeWithNewChildrenAndProps: clone,
  cloneNodeWithNewProps: clone,
  createChildSet: () => [],
  appendChild() {},
  appendChildToSet() {},
  completeRoot() {},
  registerEventHandler: (dispatch) => (native.dispatch = dispatch),
  dispatchCommand: (_, ...command) => native.commands.push(command),
});

let roots = 1;

async function show(field, props) {
  const { default: renderer } = jest.requireActual(
    'react-native/Libraries/Renderer/shims/ReactFabric',
  );
  const Control = () => <TextInput {...useControl(field)} {...props} />;
  await act(async () => renderer.render(<Control />, (roots += 10), null, true));
  native.commands.length = 0;
}

function type(text, end) {
  const event = { text, eventCount: 1, selection: { start: end, end } };
  return act(async () => native.dispatch(native.inputs.at(-1), 'topChange', event));
}

const pairs = (text) => text.replace(/\D/g, '').replace(/(\d\d)(?=\d)/g, '$1-');

test('secureTextEntry is read from the element, and makes the field secret', async () => {
  const field = createTextField();
  await show(field, { secureTextEntry: true });
  expect(field.secret).toBe(true);
});

test('on a keyboard that may compose, an edit sends nothing back to the input', async () => {
  const field = createTextField({ transform: pairs });
  await show(field);
  await type('1122', 4);
  expect([field.getSnapshot().value, native.commands]).toEqual(['11-22', []]);
});

test('on a keyboard of digits, one command corrects the text and the caret', async () => {
  await show(createTextField({ initial: '11-22', transform: pairs }), {
    keyboardType: 'number-pad',
  });
  await type('119-22', 3);
  expect(native.commands).toEqual([['setTextAndSelection', [1, '11-92-2', 4, 4]]]);
});
