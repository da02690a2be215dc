import type { Cleanup, Field, StoreOptions } from '@keelform/core';
import { connectInput } from '../input/control.ts';
import { isCustom, isFormAssociated, nameOf, typeOf } from '../input/custom.ts';
import {
  isCheckable,
  type Connection,
  type ControlElement,
  type InputElement,
  type Repairable,
} from '../input/element.ts';
import { shownValue } from '../input/formatted.ts';
import { CONTENT, watchMarkup } from '../input/markup.ts';
import { ownerOf } from '../input/owner.ts';
import { placesOf } from '../input/places.ts';
import { afterReset } from '../input/reset.ts';
import { writeText } from '../input/selection.ts';
import { equal } from './choice-kinds.ts';
import { connectChoice } from './choice.ts';
import { codecOf, type ControlCodec, type Typing } from './codec.ts';
import { connectCustomValue } from './custom-value.ts';
import { noteMarkup, undoRepeats } from './hidden.ts';

const WATCHED = ['value', 'checked', 'selected', 'name', 'min', 'max', 'step'];
const WATCHED_INSIDE_TOO = [...WATCHED, CONTENT];

export function isControl(element: unknown): boolean {
  const { localName = '', type = '' } = Object(element) as Partial<ControlElement>;
  const holdsValue = localName.includes('-')
    ? isFormAssociated(element as Element) &&
      ('value' in (element as Element) || isCheckable(element as Element))
    : /^(input|textarea|select)$/.test(localName);
  return holdsValue && !/submit|reset|button|image/.test(type);
}

/** Controls of one kind are connected alike. All those that hold text give ''. */
export const kindOf = (element: ControlElement): string =>
  /^(checkbox|radio|file|select).*/.exec(typeOf(element))?.[0] ?? '';

/** Keeps a control of any kind and a field in step. */
export function connectControl(
  element: ControlElement,
  field: Field<unknown>,
  options: Typing & StoreOptions,
  onEdited?: () => void,
): Connection {
  const codec = codecOf(element, field, options);
  const type = typeOf(element);
  if (codec.many ? !/checkbox|multiple|file/.test(type) : type === 'select-multiple') {
    const name = field.path ?? nameOf(element);
    throw new TypeError(
      codec.many
        ? `"${name}" is a list, but its control (${type}) holds one value. Name a row, as in "${name}.0", or give a component useFieldProps or its like.`
        : `"${name}" holds one value, but its select is multiple. Make the field a list.`,
    );
  }
  if (isCustom(element)) {
    return isCheckable(element)
      ? connectChoice(element, field, codec, onEdited)
      : connectCustomValue(element, field, codec, options, onEdited);
  }
  const isHidden = (): boolean => element.type === 'hidden';
  if (isHidden()) noteMarkup(element);
  const connection = kindOf(element)
    ? connectChoice(element, field, codec, onEdited)
    : connectText(element as InputElement, field, codec, options, onEdited);

  // With no event, a control changes when its default does, when its options come or go, and when
  // a radio button is renamed into a group.
  const markup = (): unknown[] => WATCHED.map((attribute) => element.getAttribute(attribute));
  let known = markup();
  const review = (records: MutationRecord[]): void => {
    if (isHidden()) undoRepeats(element, records);
    // React writes the same attributes again on each render, even between a click and its `input`.
    const inner = records.some(({ target, type }) => target !== element || type !== 'attributes');
    if (!equal(known, (known = markup())) || inner) connection.repair();
  };
  const observer = watchMarkup(element, WATCHED_INSIDE_TOO, review);
  return {
    ...connection,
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

/** A slider or a colour picker cannot be empty, so an empty field takes what it shows. */
function assumeShown(element: InputElement, field: Field<unknown>, codec: ControlCodec): Cleanup {
  const review = (): void => {
    if (!codec.format(shownValue(field)) && element.value) field.assume(codec.parse(element.value));
  };
  review();
  // Another control can show that the field is empty, and the user may be about to type in it.
  return field.subscribe(() => placesOf(field).controls.size > 1 || review()).unsubscribe;
}

function connectText(
  element: InputElement,
  field: Field<unknown>,
  codec: ControlCodec,
  options: StoreOptions,
  onEdited?: () => void,
): Repairable {
  const connection = connectInput(element, field, codec, options, onEdited);
  const stop = /range|color/.test(element.type) && assumeShown(element, field, codec);
  return {
    ...connection,
    disconnect() {
      if (stop) stop();
      connection.disconnect();
    },
    repair() {
      const markup = element.defaultValue;
      const text = codec.format(shownValue(field));
      // This is how a widget writes to a hidden input.
      if (element.type === 'hidden') connection.sync();
      // A slider holds a value to its bounds, which may be raised after the value was.
      else if (element.type === 'range' && text) element.value = text;
      else if (element.value === markup && codec.format(codec.parse(markup)) !== text) {
        writeText(element, text);
      }
    },
  };
}
