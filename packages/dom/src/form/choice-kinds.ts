import { formatValue, type Field } from '@keelform/core';
import { checkedKey, isCustom, typeOf } from '../input/custom.ts';
import { isCheckable, type ControlElement } from '../input/element.ts';
import type { ControlCodec } from './codec.ts';
import { isFile, showFiles, toFileList } from './files.ts';

/** On a field: its checkboxes or radio buttons, so that a click need not search the form for them. */
const GROUP = /* @__PURE__ */ Symbol.for('keelform.group');

/** One kind of control that holds no text. */
export interface Choice {
  /** What the control shows. Another list means that something has changed it. */
  readonly state: () => readonly unknown[];
  /** The field's next value, given what the control shows and the present one. */
  readonly read: (value: unknown) => unknown;
  /** Shows `value`, and with `pin` makes that the default too. */
  readonly write: (value: unknown, pin?: boolean) => void;
  readonly release?: () => void;
}

/** The items of an array, a `Set` or a `FileList`, or else the one value. */
export function listOf(value: unknown): readonly unknown[] {
  if ((value ?? '') === '') return [];
  const isMany = typeof value === 'object' && Symbol.iterator in (value as object);
  return isMany ? [...(value as Iterable<unknown>)] : [value];
}

export const equal = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);
/** The same for all the spellings of one value, such as `1` and `1.0`. */
export const keyOf = ({ value = 'on' }: { value?: string }, codec: ControlCodec): string =>
  formatValue(codec.parse(value));

function checkable(element: HTMLInputElement, field: Field<unknown>, codec: ControlCodec): Choice {
  const radio = typeOf(element) === 'radio';
  const key = checkedKey(element) as 'checked';
  const flag = !radio && !codec.many && codec.type === 'boolean';
  const group = ((field as { [GROUP]?: Set<HTMLInputElement> })[GROUP] ??= new Set()).add(element);
  const isOwn = (value: unknown): boolean => formatValue(value) === keyOf(element, codec);

  return {
    state: () => [element[key]],
    read(value) {
      const own = codec.parse((element as { value?: string }).value ?? 'on');
      if (flag) return element[key];
      if (!codec.many) return element[key] ? own : isOwn(value) ? codec.parse('') : value;
      const others = listOf(value).filter((item) => !isOwn(item));
      if (!element[key]) return others;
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
      if (pin && !isCustom(element)) element.defaultChecked = checked;
      if (element[key] === checked) return;
      element[key] = checked;
      if (!radio || checked) return;
      // While it was wrongly checked, it unchecked the right one.
      const right = [...group].find((other) => formatValue(value) === keyOf(other, codec));
      if (right && typeOf(right) === 'radio') right[key] = true;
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
    read() {
      const chosen = state();
      // The input's own list is emptied along with it.
      if (codec.fileList && chosen.length) return toFileList(chosen) ?? element.files;
      return codec.many ? chosen : (chosen[0] ?? codec.parse(''));
    },
    write(value) {
      const wanted = listOf(value).filter(isFile);
      if (!equal(wanted, state())) showFiles(element, wanted);
    },
  };
}

export function choiceOf(
  element: ControlElement,
  field: Field<unknown>,
  codec: ControlCodec,
): Choice {
  if (isCheckable(element)) return checkable(element, field, codec);
  return 'options' in element ? select(element, codec) : files(element as HTMLInputElement, codec);
}
