import { complete } from '../../definition/complete.ts';
import { asText } from '../../definition/field-at.ts';
import { RULE_NAMES, type AnyGet, type RuleName } from '../../definition/rules.ts';
import { messagesIn } from '../../field/check.ts';
import type { FieldLogic } from '../../field/field.ts';
import { MISSING } from '../../field/host.ts';
import { UNCHECKED } from '../../schema/standard.ts';
import type { ErrorHandler } from '../../store/report.ts';
import { isBlank, NONE } from '../../store/same.ts';
import type { Message } from '../../text/message.ts';
import { redact } from '../../text/redact.ts';
import type { FormNode } from '../values/node.ts';
import { store } from '../values/store.ts';
import { createGet, readValue } from './get.ts';
import { Rule, Watcher, type Graph, type Reader } from './graph.ts';
import { ensureLogic, holds, logicAt } from './node-logic.ts';

/** How the rules tell the rest of the form what they have done. */
export interface LogicObserver {
  /** A derived value has been stored at or below `top`. */
  derived(top: FormNode): void;
  /** Another rule at `node` has a new result. */
  ruled(node: FormNode, name: RuleName): void;
}

/** Runs the rules of a tree of values, in a form or for a post. */
export class Logic {
  private readonly graph: Graph;

  constructor(
    private readonly observer: LogicObserver,
    onError: ErrorHandler,
  ) {
    this.graph = { doubted: [], stack: [], onError };
  }

  get isOutdated(): boolean {
    return this.graph.doubted.length > 0;
  }

  /** Gives a new node those of its rules that `names` lists. They run at the next `update`. */
  created(node: FormNode, names: readonly RuleName[] = RULE_NAMES): void {
    for (const name of names) {
      if (!node.definition.settings[name]) continue;
      ensureLogic(node).rules[name] = new Rule(this.graph, {
        describe: () => `${name} of "${node.path}"`,
        run: (reader) => evaluate(node, name, reader),
        apply: (result, changed) => this.apply(node, name, result, changed),
      });
    }
  }

  changed(node: FormNode, previous: unknown): void {
    const { parent } = node;
    logicAt(node)?.changed();
    // Whoever has the whole object sees its keys.
    if (parent?.logic && (previous === undefined || node.value === undefined)) {
      logicAt(parent)?.changed();
    }
    // What the program writes over a derived value does not last.
    for (let at: FormNode | undefined = node; at; at = at.parent) {
      logicAt(at)?.rules.derive?.invalidate();
    }
  }

  removed(node: FormNode): void {
    const logic = logicAt(node);
    if (logic) for (const reader of [logic.check, ...Object.values(logic.rules)]) reader?.end();
  }

  /** Has the rules at and below `top` run again, whatever they have read. */
  invalidate(top: FormNode, names: readonly RuleName[] = RULE_NAMES): void {
    top.walk((node) => {
      if (node.logic) for (const name of names) logicAt(node)?.rules[name]?.invalidate();
    });
  }

  /** Runs the rules that a change has reached. */
  update(): void {
    const { doubted, stack } = this.graph;
    if (!doubted.length || stack.length) return;
    // Running one can add more.
    for (const reader of doubted) reader.refresh();
    doubted.length = 0;
  }

  /** The `get` for one run of a field's check. `outdated` is called when what it read changes. */
  watch(node: FormNode, outdated: () => void): AnyGet {
    const logic = ensureLogic(node);
    const watcher: Watcher = new Watcher(this.graph, () => {
      if (logic.check === watcher) outdated();
    });
    logic.check?.end();
    logic.check = watcher;
    return createGet(node, watcher);
  }

  private apply(node: FormNode, name: RuleName, result: unknown, changed: boolean): void {
    if (name === 'derive' && !node.unused) this.observer.derived(store(node, result, false));
    if (!changed) return;
    const { hidden, disabled } = logicAt(node)?.rules ?? {};
    if (hidden?.result || disabled?.result) node.tree.inactive.add(node);
    else node.tree.inactive.delete(node);
    this.observer.ruled(node, name);
  }
}

function evaluate(node: FormNode, name: RuleName, reader: Reader): unknown {
  const { definition } = node;
  const { settings, shape } = definition;
  const get = createGet(node, reader);
  if (name === 'derive') {
    const value = node.unused ? undefined : settings.derive?.(get);
    // Arithmetic on a field that is still empty.
    return Number.isNaN(value) ? undefined : complete(definition, value);
  }
  if (name === 'warn') {
    const value = readValue(node, reader);
    const shown = definition.isText(value) ? asText(value) : value;
    const unfilled = shown === undefined && !shape.optional;
    if (unfilled || node.inactive) return NONE;
    const messages = messagesIn(settings.warn?.(shown, get), 'warn');
    return definition.secret ? messages.map((text) => redact(text, asText(value))) : messages;
  }
  const condition = settings[name];
  return !!(typeof condition === 'function' ? condition(get) : condition);
}

export function isLocked(node: FormNode): boolean {
  return node.inactive || node.definition.derived || holds(node, 'readOnly');
}

export function describeLogic(node: FormNode, requiredBySchema: boolean): FieldLogic {
  const { required, warn } = logicAt(node)?.rules ?? {};
  const inUse = !!warn && !node.inactive && !node.unused;
  return {
    hidden: holds(node, 'hidden'),
    disabled: holds(node, 'disabled'),
    readOnly: node.definition.derived || holds(node, 'readOnly'),
    required: requiredBySchema || !!required?.result,
    warnings: (inUse ? (warn.result as readonly string[] | undefined) : undefined) ?? NONE,
  };
}

/** The error that a node's own rules give it: one of them threw, or it is required and empty. */
export function ruleError(node: FormNode): Message | undefined {
  const rules = logicAt(node)?.rules;
  if (!rules || node.inactive || node.unused) return undefined;
  if (RULE_NAMES.some((name) => name !== 'warn' && rules[name]?.failed)) return UNCHECKED;
  return rules.required?.result && isBlank(node.read()) ? MISSING : undefined;
}
