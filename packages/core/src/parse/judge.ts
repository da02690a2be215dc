import type { FieldCell } from '../field/field-cell.ts';
import type { FieldContext } from '../field/host.ts';
import { fieldAt, isUnset } from '../definition/field-at.ts';
import type { PathDefinition } from '../definition/path-definition.ts';
import { runningOnce } from '../schema/read.ts';
import { pathOf, type Position } from './visit.ts';

/** Applies the fields' own options. The rows of a list that hold one value share one field. */
export class Judge {
  private readonly fields = new Map<PathDefinition, Map<unknown, FieldCell<unknown>>>();
  private readonly doubted: (readonly [Position, FieldCell<unknown>])[] = [];

  constructor(private readonly context: FieldContext) {}

  hear(position: Position, value: unknown): void {
    const { definition, unused } = position;
    if (
      !definition.configured ||
      unused ||
      !(definition.settings.schema ?? definition.isText(value))
    )
      return;
    if (isUnset(definition, value)) return;
    const field = this.fieldFor(definition, value);
    if (field.errors.length || field.pending) this.doubted.push([position, field]);
  }

  /** The errors by path, once every field's schema has answered. */
  async errors(): Promise<Map<string, string[]>> {
    const found = new Map<string, string[]>();
    for (const [position, field] of this.doubted) {
      if (field.pending) await field.validate();
      if (field.errors.length) found.set(pathOf(position), [...field.errors]);
    }
    return found;
  }

  private fieldFor(definition: PathDefinition, value: unknown): FieldCell<unknown> {
    const byValue = this.fields.get(definition) ?? new Map<unknown, FieldCell<unknown>>();
    let field = byValue.get(value);
    if (field) return field;
    // A check is there to ask the server.
    const { schema } = definition.settings;
    const settings = {
      ...definition.settings,
      schema: schema && runningOnce(schema, true),
      check: undefined,
    };
    field = fieldAt(definition, value, settings, this.context);
    field.settle();
    this.fields.set(definition, byValue.set(value, field));
    return field;
  }
}
