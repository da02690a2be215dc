export { defineForm } from './define-form.ts';
export type { FormCheckContext, FormDefinition, FormFieldSettings } from './definition.ts';
export type { PathOutline } from './outline.ts';
export type { CheckedPath, PartialValues, Path, PathPattern, ValueAt } from './paths.ts';
export type { AcrossRows, Condition, FieldRules, Get } from './rules.ts';
