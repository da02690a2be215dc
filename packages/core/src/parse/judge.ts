import type { FieldCell } from '../field/field-cell.ts';
import { fieldAt, isUnset } from '../form/schema/field-at.ts';
import type { Slot } from '../form/schema/slot.ts';
import type { ErrorHandler } from '../store/report.ts';
import { pathOf, type Spot } from './survey.ts';

/** Applies the fields' own options. The rows of a list that hold one value share one field. */
export class Judge {
  private readonly fields = new Map<Slot, Map<unknown, FieldCell<unknown>>>();
  private readonly doubted: (readonly [Spot, FieldCell<unknown>])[] = [];

  constructor(private readonly onError: ErrorHandler) {}

  hear(spot: Spot, value: unknown): void {
    const { slot, idle } = spot;
    if (!slot.configured || idle || !(slot.settings.schema ?? slot.isText(value))) return;
    if (isUnset(slot, value)) return;
    const field = this.fieldFor(slot, value);
    if (field.errors.length || field.pending) this.doubted.push([spot, field]);
  }

  /** The errors by path, once every field's schema has answered. */
  async errors(): Promise<Map<string, string[]>> {
    const found = new Map<string, string[]>();
    for (const [spot, field] of this.doubted) {
      if (field.pending) await field.validate();
      if (field.errors.length) found.set(pathOf(spot), [...field.errors]);
    }
    return found;
  }

  private fieldFor(slot: Slot, value: unknown): FieldCell<unknown> {
    const byValue = this.fields.get(slot) ?? new Map<unknown, FieldCell<unknown>>();
    let field = byValue.get(value);
    if (field) return field;
    // A check is there to ask the server.
    const settings = { ...slot.settings, check: undefined };
    field = fieldAt(slot, value, settings, { onError: this.onError });
    field.settle();
    this.fields.set(slot, byValue.set(value, field));
    return field;
  }
}
