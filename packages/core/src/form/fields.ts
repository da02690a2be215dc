import { asText, fieldAt, isUnset } from '../definition/field-at.ts';
import { describePath } from '../definition/describe.ts';
import type { CheckContext } from '../field/check.ts';
import type { FieldCell } from '../field/field-cell.ts';
import type { FieldLogic } from '../field/field.ts';
import { NO_LOGIC, type FieldContext, type FieldHost } from '../field/host.ts';
import type { PathInfo } from '../field/path-info.ts';
import { TextCell } from '../field/text-cell.ts';
import { refusesBlank } from '../schema/shape.ts';
import type { Message } from '../text/message.ts';
import type { Batch } from './batch.ts';
import { errorsAt, type NodeErrors } from './errors/node-errors.ts';
import { describeLogic, isLocked, ruleError, type Logic } from './logic/logic.ts';
import type { Results } from './validation/results.ts';
import type { FormNode } from './values/node.ts';

/** What a field asks its form to do. */
export interface FieldActions {
  write(node: FormNode, value: unknown, byUser: boolean): void;
  assume(node: FormNode, value: unknown): void;
  reset(node: FormNode): void;
  validate(node: FormNode): Promise<boolean>;
  markSecret(node: FormNode): void;
}

/** What a field reads of its form. */
export interface FieldOwner {
  readonly options: FieldContext;
  readonly actions: FieldActions;
  readonly batch: Batch;
  readonly results: Results;
  readonly logic: Logic;
  readonly hasRules: boolean;
  readonly ended: boolean;
  /** Runs the rules that have yet to run. */
  applyRules(): void;
}

export const fieldOf = (node: FormNode): FieldCell<unknown> | undefined =>
  node.field as FieldCell<unknown> | undefined;

export function ensureField(form: FieldOwner, node: FormNode): FieldCell<unknown> {
  let field = fieldOf(node);
  if (!field) {
    const { definition } = node;
    const host = new NodeHost(form, node);
    node.field = field = fieldAt(definition, node.read(), definition.settings, form.options, host);
    field.revealed = node.revealed;
    if (form.ended || node.removed) field.dispose();
  }
  return field;
}

/** The field, if there is one or has to be: options apply whether or not anyone asks for it. */
export function neededField(form: FieldOwner, node: FormNode): FieldCell<unknown> | undefined {
  return fieldOf(node) ?? (needsField(node) ? ensureField(form, node) : undefined);
}

export const needsField = ({ definition }: FormNode): boolean =>
  definition.configured || definition.secret;

/** Hands a field its node's value. */
export function syncField(node: FormNode, field: FieldCell<unknown>): void {
  const text = field instanceof TextCell || (field.format && node.definition.type === 'text');
  const value = text ? asText(node.read()) : node.read();
  field.initial = text ? asText(node.initial) : node.initial;
  // A value that was loaded is checked no sooner than the first one.
  if (field.store(value) && value === field.initial) field.check?.reset();
}

/** Has a field take in what a new schema says of its node. */
export function reshapeField(node: FormNode): void {
  const field = fieldOf(node);
  if (field instanceof TextCell) field.usePlan(node.definition.text);
  (field?.host as NodeHost | undefined)?.readShape();
}

/** Lets the errors of a node show. */
export function reveal(batch: Batch, node: FormNode): void {
  const field = fieldOf(node);
  node.revealed = true;
  if (!field) return;
  field.revealed = true;
  if (field.errors.length || node.definition.configured) batch.enqueue(node);
}

const REQUIRED: FieldLogic = { ...NO_LOGIC, required: true };

/** Stands between a field and its node. */
class NodeHost implements FieldHost {
  /** The field's logic by the schema alone. */
  private plain = NO_LOGIC;

  constructor(
    private readonly form: FieldOwner,
    private readonly node: FormNode,
  ) {
    this.readShape();
  }

  get path(): string {
    return this.node.path;
  }

  get errors(): NodeErrors | undefined {
    return this.form.hasRules && this.node.inactive ? undefined : errorsAt(this.node);
  }

  get ruleError(): Message | undefined {
    return this.node.logic ? ruleError(this.node) : undefined;
  }

  get awaitsSchema(): boolean {
    return this.form.results.isAsking(this.node);
  }

  get skipsOptions(): boolean {
    const { node } = this;
    const { definition } = node;
    return (
      definition.configured && (isUnset(definition, node.value) || node.unused || node.inactive)
    );
  }

  get locked(): boolean {
    if (!this.form.hasRules) return false;
    this.form.applyRules();
    return isLocked(this.node);
  }

  get logic(): FieldLogic {
    return this.form.hasRules ? describeLogic(this.node, this.plain.required) : this.plain;
  }

  readShape(): void {
    this.plain = refusesBlank(this.node.definition.shape) ? REQUIRED : NO_LOGIC;
  }

  lookup(): PathInfo {
    return describePath(this.node.definition, this.node);
  }

  write(value: unknown, byUser: boolean): void {
    this.form.actions.write(this.node, value, byUser);
  }

  assume(value: unknown): void {
    this.form.actions.assume(this.node, value);
  }

  refresh(): void {
    const { batch } = this.form;
    batch.enqueue(this.node);
    batch.run();
  }

  reset(): void {
    this.form.actions.reset(this.node);
  }

  validate(): Promise<boolean> {
    return this.form.actions.validate(this.node);
  }

  markSecret(): void {
    this.form.actions.markSecret(this.node);
  }

  checkContext(signal: AbortSignal): CheckContext {
    const { form, node } = this;
    const get = form.logic.watch(node, () => {
      fieldOf(node)?.check?.edited();
      form.batch.enqueue(node);
    });
    return { signal, get } as CheckContext;
  }
}
