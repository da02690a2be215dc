import { formatValue, type Field } from '@keelform/core';
import { checkedKey, formOf, isCustom, nameOf, typeOf } from '../input/custom.ts';
import { isCheckable, listen, type ControlElement, type Repairable } from '../input/element.ts';
import { claim, isCoordinated, ownerOf } from '../input/owner.ts';
import { afterReset } from '../input/reset.ts';
import { keepingUnseen } from '../input/unseen.ts';
import { choiceOf, equal, keyOf, listOf } from './choice-kinds.ts';
import { codecOf, type ControlCodec, type Typing } from './codec.ts';

/** Whether the control shows a choice that neither its markup nor an earlier binding made. */
export function holdsChoice(element: ControlElement): boolean {
  if (ownerOf(element) !== undefined || element.matches(':disabled')) return false;
  if (isCheckable(element)) {
    const key = checkedKey(element) as 'checked';
    return (
      element[key] !== element.hasAttribute(key) && (element[key] || typeOf(element) === 'checkbox')
    );
  }
  if (isCustom(element)) return false;
  if (!('options' in element)) return !!(element as HTMLInputElement).files?.length;
  const options = [...element.options];
  if (element.multiple) return options.some((one) => one.selected !== one.defaultSelected);
  // A list box that got its options before its size, as in Vue, keeps a drop-down's first option.
  const picked = element.size > 1 && element.matches(':focus, :user-valid, :user-invalid');
  const preset =
    options.findLast((one) => one.defaultSelected) ??
    (picked ? undefined : options.find((one) => !one.matches(':disabled')));
  return options.some((one) => one.selected && one !== preset && !one.disabled);
}

/** Showing the field's value in one radio button would uncheck one that has yet to be bound. */
export function adoptRadioGroup(
  element: ControlElement,
  field: Field<unknown>,
  typing: Typing,
): void {
  if (element.type !== 'radio' || !element.name) return;
  const codec = codecOf(element, field, typing);
  if (keyOf(element, codec) !== formatValue(field.getSnapshot().value)) return;
  // jsdom has no `CSS.escape`.
  const name = JSON.stringify(nameOf(element));
  const picked = [
    ...(element.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>(
      `input[name=${name}]:checked`,
    ),
  ].find((radio) => radio.form === formOf(element) && holdsChoice(radio));
  if (picked) field.input(codec.parse(picked.value));
}

/** Keeps a checkbox, radio button, select or file input and a field in step. */
export function connectChoice(
  element: ControlElement,
  field: Field<unknown>,
  codec: ControlCodec,
  onEdited?: () => void,
): Repairable {
  const choice = choiceOf(element, field, codec);
  const current = (): unknown => field.getSnapshot().value;
  /** The field's value and the control's state when the two last met. */
  let agreed: unknown;
  let shown: readonly unknown[] = [];
  let live = true;
  const custom = isCustom(element);
  /** The program has connected the custom element itself. */
  const taken = (): boolean => custom && isCoordinated(field);

  const unseen = keepingUnseen(field);
  /** The same for values that tick the same boxes. Files have no text, and so each choice is new. */
  const lookOf = (value: unknown): unknown => {
    if (element.type === 'file') return {};
    const items = listOf(value === false && typeOf(element) === 'checkbox' ? null : value);
    return JSON.stringify(
      items
        .map((item) => formatValue(item))
        .filter(Boolean)
        .sort(),
    );
  };

  const show = (pin?: boolean): void => {
    if (!live || taken()) return;
    choice.write((agreed = current()), pin);
    shown = choice.state();
    unseen.note(lookOf(agreed));
  };
  const repair = (): void => show();
  const edit = (): void => {
    if (taken()) return;
    const before = current();
    const next = choice.read(before);
    field.input(unseen.recall(lookOf(next), () => next));
    show();
    if (current() !== before) onEdited?.();
  };
  const sync = (): void => {
    // A radio button is unchecked by another, which is the one to read.
    const silent = typeOf(element) === 'radio' && !choice.state()[0];
    if (!silent && !equal(shown, choice.state())) edit();
  };

  if (holdsChoice(element)) edit();
  else show();
  const releases = [
    choice.release,
    claim(element, field),
    // A custom element learns of a click from a listener in its shadow root.
    listen(element, { input: sync, change: sync }, !custom),
    field.subscribe(({ value }) => {
      // Several boxes of a group can be ticked with no event. Each is read in its turn.
      const unread = typeOf(element) === 'checkbox' && codec.many && !equal(shown, choice.state());
      if (value !== agreed && !unread) show();
    }).unsubscribe,
  ];

  return {
    sync,
    repair,
    pin() {
      show(true);
      // No default stands for a file, or for no option.
      afterReset(repair);
    },
    disconnect() {
      live = false;
      for (const release of releases) release?.();
    },
  };
}
