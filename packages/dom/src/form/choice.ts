import { formatValue, type Field } from '@keelform/core';
import { isCheckable, listen, type ControlElement } from '../input/element.ts';
import { claim, ownerOf } from '../input/owner.ts';
import { afterReset } from '../input/reset.ts';
import { codecOf, type ControlCodec, type Typing } from './codec.ts';
import type { Repairable } from './connect.ts';

/** On a field: its checkboxes or radio buttons, so that a click need not search the form for them. */
const GROUP = /* @__PURE__ */ Symbol.for('keelform.group');

/** One kind of control that holds no text. */
interface Choice {
  /** What the control shows. Another list means that something has changed it. */
  readonly state: () => readonly unknown[];
  /** The field's next value, given what the control shows and the present one. */
  readonly read: (value: unknown) => unknown;
  /** Shows `value`, and with `pin` makes that the default too. */
  readonly write: (value: unknown, pin?: boolean) => void;
  readonly release?: () => void;
}

const listOf = (value: unknown): readonly unknown[] => [value ?? []].flat();
const equal = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);
/** Not `instanceof`: the form may be in another window. */
const isFile = (value: unknown): value is File =>
  Object.prototype.toString.call(value) === '[object File]';
/** The same for all the spellings of one value, such as `1` and `1.0`. */
const keyOf = ({ value }: { value: string }, codec: ControlCodec): string =>
  formatValue(codec.parse(value));

function checkable(element: HTMLInputElement, field: Field<unknown>, codec: ControlCodec): Choice {
  const radio = element.type === 'radio';
  const flag = !radio && !codec.many && codec.type === 'boolean';
  const group = ((field as { [GROUP]?: Set<HTMLInputElement> })[GROUP] ??= new Set()).add(element);
  const isOwn = (value: unknown): boolean => formatValue(value) === keyOf(element, codec);

  return {
    state: () => [element.checked],
    read(value) {
      const own = codec.parse(element.value);
      if (flag) return element.checked;
      if (!codec.many) return element.checked ? own : isOwn(value) ? codec.parse('') : value;
      const others = listOf(value).filter((item) => !isOwn(item));
      if (!element.checked) return others;
      // In the order of the page, as the browser would post them.
      const later = new Set(
        [...group]
          .filter((box) => element.compareDocumentPosition(box) & Node.DOCUMENT_POSITION_FOLLOWING)
          .map((box) => keyOf(box, codec)),
      );
      const at = others.findIndex((item) => later.has(formatValue(item)));
      return others.toSpliced(at < 0 ? others.length : at, 0, own);
    },
    write(value, pin) {
      const checked = flag ? value === true : codec.many ? listOf(value).some(isOwn) : isOwn(value);
      if (pin) element.defaultChecked = checked;
      if (element.checked === checked) return;
      element.checked = checked;
      if (!radio || checked) return;
      // While it was wrongly checked, it unchecked the right one.
      const right = [...group].find((other) => formatValue(value) === keyOf(other, codec));
      if (right?.type === 'radio') right.checked = true;
    },
    release: () => group.delete(element),
  };
}

function select(element: HTMLSelectElement, codec: ControlCodec): Choice {
  const chosen = (): HTMLOptionElement[] => [...element.options].filter(({ selected }) => selected);
  return {
    state: chosen,
    read(value) {
      if (!codec.many) return codec.parse(element.value);
      // What has no option yet is not the user's to take away.
      const offered = new Set(Array.from(element.options, (option) => keyOf(option, codec)));
      return [
        ...chosen().flatMap((option) => (option.value ? [codec.parse(option.value)] : [])),
        ...listOf(value).filter((item) => !offered.has(formatValue(item))),
      ];
    },
    write(value, pin) {
      const keys = new Set((codec.many ? listOf(value) : [value]).map((one) => formatValue(one)));
      const options = [...element.options];
      const wanted = (option: HTMLOptionElement): boolean => keys.has(keyOf(option, codec));
      for (const option of options) {
        if (pin) option.defaultSelected = wanted(option);
        if (codec.many && option.selected !== wanted(option)) option.selected = !option.selected;
      }
      // Of two options with one value, the one that the user picked stays.
      if (!codec.many && !chosen().some(wanted)) element.selectedIndex = options.findIndex(wanted);
    },
  };
}

function files(element: HTMLInputElement, codec: ControlCodec): Choice {
  const state = (): File[] => [...(element.files ?? [])];
  return {
    state,
    read: () => (codec.many ? state() : (state()[0] ?? codec.parse(''))),
    write(value) {
      const wanted = listOf(value).filter(isFile);
      if (equal(wanted, state())) return;
      const transfer = new DataTransfer();
      for (const file of wanted) transfer.items.add(file);
      element.files = transfer.files;
    },
  };
}

/** Whether the control shows a choice that neither its markup nor an earlier binding made. */
export function holdsChoice(element: ControlElement): boolean {
  if (ownerOf(element) !== undefined || element.matches(':disabled')) return false;
  if (isCheckable(element)) {
    const { checked, defaultChecked, type } = element;
    return checked !== defaultChecked && (checked || type === 'checkbox');
  }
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
  const picked = [
    ...(element.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>(
      `input[name="${CSS.escape(element.name)}"]:checked`,
    ),
  ].find((radio) => radio.form === element.form && holdsChoice(radio));
  if (picked) field.input(codec.parse(picked.value));
}

/** Keeps a checkbox, radio button, select or file input and a field in step. */
export function connectChoice(
  element: ControlElement,
  field: Field<unknown>,
  codec: ControlCodec,
  onEdited?: () => void,
): Repairable {
  const choice =
    'options' in element
      ? select(element, codec)
      : isCheckable(element)
        ? checkable(element, field, codec)
        : files(element as HTMLInputElement, codec);
  const current = (): unknown => field.getSnapshot().value;
  /** The field's value and the control's state when the two last met. */
  let agreed: unknown;
  let shown: readonly unknown[];
  let live = true;

  const show = (pin?: boolean): void => {
    if (!live) return;
    choice.write((agreed = current()), pin);
    shown = choice.state();
  };
  const repair = (): void => show();
  const edit = (): void => {
    const before = current();
    field.input(choice.read(before));
    show();
    if (current() !== before) onEdited?.();
  };
  const sync = (): void => {
    // A radio button is unchecked by another, which is the one to read.
    const silent = element.type === 'radio' && !(element as HTMLInputElement).checked;
    if (!silent && !equal(shown, choice.state())) edit();
  };

  if (holdsChoice(element)) edit();
  else show();
  const releases = [
    choice.release,
    claim(element, field),
    listen(element, { input: sync, change: sync }),
    field.subscribe(({ value }) => {
      // Several boxes of a group can be ticked with no event. Each is read in its turn.
      const unread = element.type === 'checkbox' && codec.many && !equal(shown, choice.state());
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
