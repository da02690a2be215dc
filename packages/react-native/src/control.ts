import type { Field } from '@keelform/core';
import { useStore } from '@keelform/react/universal';
import {
  useEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type RefCallback,
} from 'react';
import { pressReturn, returnKeyOf } from './bound-forms.ts';
import { useTarget } from './focus-ref.ts';
import { traitsOf } from './input-traits.ts';
import { targetChanges } from './targets.ts';
import { TextEntry } from './text-entry.ts';

/** The options of {@link useControl}. */
export interface ControlOptions {
  /**
   * When the input shows what a transform or a format has made of the text. With `'input'` a limit
   * also cuts, but each correction ends a composition. With `'blur'` a limit gives an error.
   * @default 'input' on a keyboard of digits, and otherwise 'blur'
   */
  readonly correct?: 'input' | 'blur' | undefined;
  /** Is passed on to the input, and makes the field secret. */
  readonly secureTextEntry?: boolean | undefined;
}

/** What {@link useControl} gives a `TextInput`. An optional key is there only while it applies. */
export interface ControlProps {
  readonly ref: RefCallback<object>;
  readonly value: string;
  readonly onChange: (event: {
    nativeEvent: { text: string; selection?: { end: number } | undefined };
  }) => void;
  readonly onChangeText: (text: string) => void;
  readonly onFocus: () => void;
  readonly onBlur: () => void;
  readonly onSubmitEditing: () => void;
  readonly selection?: { readonly start: number; readonly end: number };
  readonly returnKeyType?: 'next' | 'done';
  readonly submitBehavior?: 'submit';
  readonly inputMode?: 'numeric' | 'decimal' | 'tel';
  readonly secureTextEntry?: boolean;
  readonly editable?: false;
}

/**
 * The props that bind a `TextInput` to a field.
 *
 * @example
 * ```tsx
 * <TextInput autoComplete="email" {...useControl(form.field('email'))} />
 * ```
 */
export function useControl<T>(field: Field<T>, options: ControlOptions = {}): ControlProps {
  const { correct, secureTextEntry } = options;
  if (![undefined, 'input', 'blur'].includes(correct)) {
    throw new TypeError(`correct must be one of input, blur, but got "${String(correct)}".`);
  }
  const { disabled, readOnly } = useStore(field);
  const { target, ref } = useTarget(field);
  const entry = useMemo(() => new TextEntry(field), [field]);
  const returnKey = useSyncExternalStore(targetChanges.subscribe, () => returnKeyOf(target));
  // A new object also renders an edit that has left the field as it was.
  const [{ caret }, setEdit] = useState<{ caret?: number | undefined }>({});
  const inputMode = field.format?.inputMode ?? 'text';
  const heard = useRef<string>(undefined);

  // A selection that stayed among the props would pin the caret.
  useEffect(() => {
    if (caret !== undefined) setEdit({});
  }, [caret]);
  useEffect(() => {
    if (secureTextEntry) field.markSecret();
  }, [field, secureTextEntry]);

  function enter(text: string, at?: number): void {
    if (disabled || readOnly) return;
    const traits = traitsOf(target.handle.current);
    if (traits?.secret && !field.secret) field.markSecret();
    if (correct ? correct === 'input' : traits?.keypad) {
      setEdit({ caret: entry.correct(text, at === undefined ? at : Math.min(at, text.length)) });
    } else {
      entry.keep(text);
      setEdit({});
    }
  }

  function settle(): void {
    entry.settle();
    setEdit({});
  }

  return {
    ref,
    value: entry.shown,
    // Only the first of these two has the caret, and a wrapper or a test may call only the second.
    onChange({ nativeEvent: { text, selection } }) {
      heard.current = text;
      enter(text, selection?.end);
    },
    onChangeText(text) {
      if (heard.current !== text) enter(text);
      heard.current = undefined;
    },
    onFocus: () => field.focus(),
    onBlur() {
      field.blur();
      settle();
    },
    onSubmitEditing() {
      settle();
      if (returnKey) pressReturn(target);
    },
    ...(caret !== undefined && { selection: { start: caret, end: caret } }),
    ...(returnKey && { returnKeyType: returnKey }),
    // The keyboard stays up on the way to the next input.
    ...(returnKey === 'next' && { submitBehavior: 'submit' }),
    ...(inputMode !== 'text' && { inputMode }),
    ...(secureTextEntry !== undefined && { secureTextEntry }),
    ...((disabled || readOnly) && { editable: false }),
  };
}
