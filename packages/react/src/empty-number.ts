import type { Field } from '@keelform/core';
import { useState } from 'react';
import { useLayoutEffect } from './lifetime.ts';

/** React Aria's NumberField reads `''` as 0, and then posts a number that nobody has entered. */
const readsEmptyAsNumber = (name: string): boolean =>
  Array.from(document.getElementsByName(name)).some((element) =>
    element.matches('[data-rac] + [type=hidden][value]:not([value=""])'),
  );

/**
 * What stands for an empty number where the program has not said. React takes an input whose
 * value is `undefined` or `null` for an uncontrolled one, so it is `''`.
 */
export function useEmptyNumber(field: Field<unknown>, value: unknown, wanted: boolean): unknown {
  const [empty, setEmpty] = useState<string | number>('');
  const [lastNumeric, setLastNumeric] = useState(typeof value === 'number' && field);
  // A field with no form has no schema to ask, and is known by what it has held.
  if (typeof value === 'number' && lastNumeric !== field) setLastNumeric(field);
  const applies =
    wanted && (lastNumeric === field || /number|bigint/.test(field.lookup()?.type ?? ''));
  const blank = applies && (value === undefined || value === null);

  useLayoutEffect(() => {
    if (blank && field.path && readsEmptyAsNumber(field.path)) setEmpty(NaN);
  }, [blank, field]);
  return applies ? empty : undefined;
}
