import { accessForm, type AnyForm } from '@keelform/core';
import { nameOf, typeOf } from '../input/custom.ts';
import type { ControlElement } from '../input/element.ts';
import { listOf } from './choice-kinds.ts';
import { pathOf } from './names.ts';

/**
 * An unticked box posts nothing, which `parseForm` reads as no value if the field is optional. So
 * the post says which are off. Not under their own names: to many servers, any value means ticked.
 */
export function noteUnticked(data: FormData, controls: ControlElement[], form: AnyForm): void {
  const boxes = controls.filter((one) => /checkbox|select-multiple/.test(typeOf(one)));
  const posted = new Set(data.keys());
  for (const name of new Set(boxes.map(nameOf))) {
    const path = pathOf(name);
    if (!path || posted.has(name) || !form.lookup(path)?.optional) continue;
    const value = accessForm(form).read(path);
    const isOff = value === false || (Object(value) === value && !listOf(value).length);
    if (isOff) data.append('keelform:unticked', path);
  }
}
