import type { AnyForm, Field } from '@keelform/core';

/** What the components of a page have said of its fields. */
export interface Components {
  /** The fields that components drive, with the number of them for each. */
  readonly driven: Map<Field<unknown>, number>;
  /** Of those, the ones that may have fields below them. */
  readonly wholes: Set<Field<unknown>>;
  /** The fields that have a focus target. */
  readonly targeted: Set<Field<unknown>>;
  /** Hear that a field has come to be driven, or has ceased to be. */
  readonly listeners: Set<(field: Field<unknown>) => void>;
}

const COMPONENTS = /* @__PURE__ */ Symbol.for('keelform.components');

/** They are kept on the document, where two copies of this package find the same ones. */
export const pageComponents = (): Components =>
  ((document as { [COMPONENTS]?: Components })[COMPONENTS] ??= {
    driven: new Map(),
    wholes: new Set(),
    targeted: new Set(),
    listeners: new Set(),
  });

export const belongsTo = (form: AnyForm, field: Field<unknown>): boolean =>
  field.path !== undefined && form.has(field.path) && form.field(field.path) === field;

/** The field at or above `path` that a component drives. */
export function drivenAt(form: AnyForm, path: string): Field<unknown> | undefined {
  const { driven, wholes } = pageComponents();
  if (!driven.size) return undefined;
  for (const whole of wholes) {
    if (path.startsWith(`${whole.path}.`) && belongsTo(form, whole)) return whole;
  }
  const field = form.has(path) ? form.field(path) : undefined;
  return field && driven.has(field) ? field : undefined;
}
