import type { Field, StoreOptions } from '@keelform/core';
import { connectInput } from '../input/control.ts';
import type { Connection, ControlElement, InputElement } from '../input/element.ts';
import { ownerOf } from '../input/owner.ts';
import { afterReset } from '../input/reset.ts';
import { writeText } from '../input/selection.ts';
import { connectChoice } from './choice.ts';
import { codecOf, type ControlCodec, type Typing } from './codec.ts';
import { noteMarkup, undoRepeats } from './hidden.ts';

/** A connection that can undo what a change of markup has done to the control. */
export interface Repairable extends Connection {
  readonly repair: () => void;
}

export const CONTROLS = 'input,textarea,select';
const WATCHED = ['value', 'checked', 'selected', 'name'];

export function isControl(element: unknown): boolean {
  const { localName = '', type = '' } = Object(element) as Partial<ControlElement>;
  return /^(input|textarea|select)$/.test(localName) && !/submit|reset|button|image/.test(type);
}

/** Controls of one kind are connected alike. All those that hold text give ''. */
export const kindOf = ({ type }: ControlElement): string =>
  /checkbox|radio|file|select/.test(type) ? type : '';

/** Keeps a control of any kind and a field in step. */
export function connectControl(
  element: ControlElement,
  field: Field<unknown>,
  options: Typing & StoreOptions,
  onEdited?: () => void,
): Connection {
  const codec = codecOf(element, field, options);
  const takesMany = /checkbox|multiple|file/.test(element.type);
  if (codec.many ? !takesMany : element.type === 'select-multiple') {
    const [name, type] = [field.path ?? element.name, element.type];
    throw new TypeError(
      codec.many
        ? `"${name}" is a list, but its control (${type}) holds one value. Name a row, as in "${name}.0".`
        : `"${name}" holds one value, but its select is multiple. Make the field a list.`,
    );
  }
  const isHidden = (): boolean => element.type === 'hidden';
  if (isHidden()) noteMarkup(element);
  const connection = kindOf(element)
    ? connectChoice(element, field, codec, onEdited)
    : connectText(element as InputElement, field, codec, options, onEdited);

  // With no event, a control changes when its default does, when its options come or go, and when
  // a radio button is renamed into a group.
  const markup = (): string =>
    JSON.stringify(WATCHED.map((attribute) => element.getAttribute(attribute)));
  let known = markup();
  const review = (records: MutationRecord[]): void => {
    if (isHidden()) undoRepeats(element, records);
    // React writes the same attributes again on each render, even between a click and its `input`.
    const inner = records.some(({ target, type }) => target !== element || type !== 'attributes');
    if (known !== (known = markup()) || inner) connection.repair();
  };
  const observer = new MutationObserver(review);
  observer.observe(element, {
    attributeFilter: WATCHED,
    attributeOldValue: true,
    characterData: true,
    childList: true,
    subtree: true,
  });
  return {
    pin() {
      connection.pin();
      // A render may put the old default back before the observer has seen the new one.
      if (!kindOf(element)) afterReset(() => ownerOf(element) === field && connection.repair());
    },
    sync() {
      review(observer.takeRecords());
      connection.sync();
    },
    disconnect() {
      if (isHidden()) undoRepeats(element, observer.takeRecords());
      observer.disconnect();
      connection.disconnect();
    },
  };
}

function connectText(
  element: InputElement,
  field: Field<unknown>,
  codec: ControlCodec,
  options: StoreOptions,
  onEdited?: () => void,
): Repairable {
  const connection = connectInput(element, field, options, onEdited, codec);
  return {
    ...connection,
    repair() {
      const markup = element.defaultValue;
      const text = codec.format(field.getSnapshot().value);
      // This is how a widget writes to a hidden input.
      if (element.type === 'hidden') connection.sync();
      else if (element.value === markup && codec.format(codec.parse(markup)) !== text) {
        writeText(element, text);
      }
    },
  };
}
