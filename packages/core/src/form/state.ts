import type { StandardSchemaV1 } from '@standard-schema/spec';
import { completeForm } from '../definition/complete.ts';
import type { DefinitionReading } from '../definition/define-form.ts';
import type { PathDefinition } from '../definition/path-definition.ts';
import type { RuleName } from '../definition/rules.ts';
import type { FieldContext } from '../field/host.ts';
import type { Validator } from '../schema/validator.ts';
import { Emitter } from '../store/emitter.ts';
import { join, NONE } from '../store/same.ts';
import { Batch, type BatchSteps } from './batch.ts';
import { Changes, type FormEvent } from './changes.ts';
import { Errors } from './errors/errors.ts';
import { errorsAt } from './errors/node-errors.ts';
import { Exclusions } from './exclusions.ts';
import { fieldOf, neededField, needsField, syncField } from './fields.ts';
import type { FieldActions, FieldOwner } from './fields.ts';
import { Logic, type LogicObserver } from './logic/logic.ts';
import { PendingNodes } from './pending.ts';
import { Results } from './validation/results.ts';
import { Validation } from './validation/validation.ts';
import { assign } from './values/assign.ts';
import { compare, rebaseAll, recountAround } from './values/dirty.ts';
import { ValueTree, type FormNode, type TreeObserver } from './values/node.ts';

/** What the form's handle does for its state. */
export interface FormActions extends FieldActions {
  /** The form has been validated for the first time. */
  started(): void;
  /** The fields and lists have told their listeners of a batch. */
  published(): void;
}

/** The store of a list, as a batch sees it. */
interface ListStore {
  settle(): void;
  publish(): void;
  end(): void;
}

const listOf = (node: FormNode): ListStore | undefined => node.list as ListStore | undefined;

/** The parts of a live form, and the passing of news from each to the others. */
export class FormState implements TreeObserver, LogicObserver, BatchSteps, FieldOwner {
  readonly batch = new Batch(this);
  readonly errors = new Errors(this.batch);
  readonly exclusions = new Exclusions(this.batch);
  readonly results: Results;
  readonly validation: Validation;
  readonly logic: Logic;
  readonly changes: Changes;
  readonly events: Emitter<FormEvent>;
  readonly tree: ValueTree;
  readonly root: FormNode;
  readonly hasRules: boolean;
  validator: Validator;
  readonly pending = new PendingNodes();
  /** The places that have turned secret since the form was made. */
  readonly markedSecrets: PathDefinition[] = [];

  constructor(
    definition: DefinitionReading,
    public schema: StandardSchemaV1,
    initial: unknown,
    readonly options: FieldContext,
    readonly actions: FormActions,
  ) {
    const { onError } = options;
    this.results = new Results(this.errors, this.batch, onError, options.translate);
    this.validation = new Validation(this.results);
    this.logic = new Logic(this, onError);
    this.changes = new Changes(onError);
    this.events = new Emitter(onError);
    this.hasRules = definition.hasRules;
    this.validator = definition.validator;
    this.tree = new ValueTree(definition.root, this);
    this.root = this.tree.root;
    assign(this.root, completeForm(definition.root, initial));
    this.beginClean();
  }

  get ended(): boolean {
    return this.results.ended;
  }

  get valid(): boolean {
    return !this.errors.index.entries.length && !this.pending.size && !this.results.awaited.size;
  }

  /** Whether a node's errors and checks do not count. */
  ignores(node: FormNode): boolean {
    return node.removed || (this.hasRules && node.inactive) || this.exclusions.covers(node);
  }

  applyRules(): void {
    if (this.logic.isOutdated) this.batch.run(() => this.logic.update());
  }

  /** Counts and validates what has been stored at and below `top`. */
  stored(top: FormNode): void {
    compare(top, top.initialHere);
    recountAround(top);
    this.validation.update(top);
    // Whether a field is in use can change while its value does not.
    if (top.named) this.enqueueFields(top);
    if (this.hasRules && top.kind !== 'leaf') this.logic.invalidate(top, ['derive']);
  }

  end(): void {
    this.results.ended = true;
    this.root.walk((node) => {
      fieldOf(node)?.dispose();
      listOf(node)?.end();
    });
    this.batch.run();
    this.changes.emitter.end();
    this.events.end();
  }

  // What the values tell.

  created(node: FormNode): void {
    if (!needsField(node)) return;
    if (node.definition.secret) this.errors.hasSecret = true;
    this.logic.created(node);
    this.batch.enqueue(node);
  }

  changed(changed: FormNode, previous: unknown): void {
    this.changes.note(changed);
    if (this.hasRules || changed.logic || changed.parent?.logic) {
      this.logic.changed(changed, previous);
    }
    for (let node: FormNode | undefined = changed; node; node = node.parent) {
      if (node !== changed && node.kind === 'leaf') return;
      if (this.errors.wasRefused && errorsAt(node)?.server.length)
        this.errors.setServerErrors(node, NONE);
      if (node.field ?? node.list) this.batch.enqueue(node);
    }
  }

  rebased(node: FormNode): void {
    if (node.field) this.batch.enqueue(node);
  }

  reordered(list: FormNode, moved: readonly FormNode[]): void {
    this.errors.index.moved(list);
    for (const row of moved) {
      row.walk((node) => {
        if (fieldOf(node)?.moved()) this.batch.enqueue(node);
      });
    }
  }

  removed(node: FormNode): void {
    this.validation.drop(node);
    this.logic.removed(node);
    this.batch.enqueue(node);
  }

  // What the rules tell.

  derived(top: FormNode): void {
    compare(top, top.initialHere);
    recountAround(top);
    this.validation.update(top);
  }

  ruled(node: FormNode, name: RuleName): void {
    if (name === 'hidden' || name === 'disabled') this.validation.update(node);
    node.walk((inner) => this.batch.enqueue(inner));
  }

  // The steps of a batch.

  start(): void {
    if (this.hasRules) {
      this.logic.update();
      this.beginClean();
    }
    // Before the first write, so that their checks see it as one.
    for (const node of this.batch.waiting) if (node) neededField(this, node);
    this.validation.begin(this.root, this.validator);
    this.actions.started();
  }

  settle(node: FormNode): void {
    if (this.logic.isOutdated) this.logic.update();
    const field = neededField(this, node);
    if (node.removed) field?.dispose();
    else if (field) syncField(node, field);
    field?.settle();
    listOf(node)?.settle();

    const counts = !this.ignores(node);
    const found = errorsAt(node);
    const errors = field?.errors ?? (found ? join(found.schema, found.server) : NONE);
    const listed = counts ? errors : NONE;
    if (listed !== (found?.listed ?? NONE)) this.errors.list(node, listed);
    this.pending.set(node, counts && !!field?.pending);
  }

  settled(): void {
    this.results.settledStructure = this.tree.structure;
    this.changes.close();
  }

  publish(node: FormNode): void {
    listOf(node)?.publish();
    fieldOf(node)?.publish();
  }

  published(): void {
    this.actions.published();
    this.changes.publish();
  }

  private enqueueFields(top: FormNode): void {
    top.walk((node) => {
      if (node.field) this.batch.enqueue(node);
    });
  }

  /** Makes the values as they are the initial ones, with no change to tell of. */
  private beginClean(): void {
    rebaseAll(this.root);
    compare(this.root, this.root.read());
    this.changes.discard();
  }
}
