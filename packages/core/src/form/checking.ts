import { NONE } from '../store/same.ts';
import type { Cleanup } from '../store/store.ts';
import { errorsAt, type IssueSource } from './errors/node-errors.ts';
import { neededField, reveal, syncField } from './fields.ts';
import { logicAt } from './logic/node-logic.ts';
import type { FormState } from './state.ts';
import type { FormNode } from './values/node.ts';

function findAll(scope: readonly FormNode[], test: (node: FormNode) => unknown): FormNode[] {
  const found: FormNode[] = [];
  for (const top of scope) top.walk((node) => test(node) && found.push(node));
  return found;
}

/** Shows the errors in `scope`, tries again whatever has failed there, and starts its checks. */
function validateNow(form: FormState, scope: readonly FormNode[]): void {
  const failed = new Set<IssueSource>();
  const visit = (node: FormNode): void => {
    if (form.ignores(node)) return;
    for (const { source } of errorsAt(node)?.findings ?? NONE) failed.add(source);
    if (node.logic) {
      for (const rule of Object.values(logicAt(node)?.rules ?? {})) {
        if (rule.failed) rule.invalidate();
      }
    }
    const field = neededField(form, node);
    if (field) syncField(node, field);
    field?.validateNow();
    reveal(form.batch, node);
  };
  for (const top of scope) top.walk(visit);
  form.validation.retry(failed);
}

/** Validates `scope` now, and calls back once nothing there is pending. */
export function whenChecked(
  form: FormState,
  scope: readonly FormNode[],
  done: (valid: boolean) => void,
): Cleanup {
  const { batch, pending, results, changes } = form;
  let awaited: FormNode[] = [];
  let revision: number;
  let stop: Cleanup;

  function begin(): void {
    batch.run(() => {
      validateNow(form, scope);
      form.logic.update();
      revision = changes.revision;
      stop = batch.afterEach(review);
    });
  }

  function review(): void {
    if (!form.ended) {
      if (results.awaited.size) return;
      // Each answer comes here, so the scope is only searched when those known of are all in.
      while (awaited.length && !pending.has(awaited.at(-1) as FormNode)) awaited.pop();
      if (pending.size && !awaited.length) awaited = findAll(scope, (node) => pending.has(node));
      if (awaited.length) return;
      // Meanwhile the user may have added a row, or begun a composition.
      if (revision !== changes.revision) {
        begin();
        return;
      }
    }
    stop();
    const fails = (node: FormNode): unknown => errorsAt(node)?.listed.length || pending.has(node);
    const failed = form.valid ? NONE : findAll(scope, fails);
    // An asynchronous schema may have put errors on nodes that did not exist before.
    if (failed.length) batch.run(() => failed.forEach((node) => reveal(batch, node)));
    done(!results.awaited.size && !failed.length);
  }

  begin();
  return () => stop();
}

export function validateNodes(form: FormState, scope: readonly FormNode[]): Promise<boolean> {
  return new Promise((resolve) => whenChecked(form, scope, resolve));
}
