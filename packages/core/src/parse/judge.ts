import { FieldCell } from '../field/field-cell.ts';
import { TextCell } from '../field/text-cell.ts';
import type { Slot } from '../form/schema/slot.ts';
import { asText } from '../form/tree/node.ts';
import type { ErrorHandler } from '../store/report.ts';
import { pathOf, type Spot } from './survey.ts';

/** Applies the fields' own options. The rows of a list that hold one value share one field. */
export class Judge {
  private readonly fields = new Map<Slot, Map<unknown, FieldCell<unknown>>>();
  private readonly doubted: (readonly [Spot, FieldCell<unknown>])[] = [];

  constructor(private readonly onError: ErrorHandler) {}

  hear(spot: Spot, value: unknown): void {
    const { slot, idle } = spot;
    const { shape, settings } = slot;
    if (!slot.configured || idle || !(settings.schema ?? slot.isText(value))) return;
    if ((value ?? null) === null && (shape.optional || shape.nullable)) return;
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
    const context = { onError: this.onError };
    field = (
      slot.isText(value)
        ? new TextCell(asText(value), settings, slot.text, context)
        : new FieldCell(value, settings, context)
    ) as FieldCell<unknown>;
    if (slot.secret) field.conceal();
    field.settle();
    this.fields.set(slot, byValue.set(value, field));
    return field;
  }
}
