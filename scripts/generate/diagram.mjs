const idOf = (state) => ['s', ...state.path].join('_').replace(/\W/g, '_');
const childrenOf = (state) => Object.values(state.states);
const indent = (lines) => lines.map((line) => `  ${line}`);
const contains = (outer, state) =>
  state.parent !== undefined && (state.parent === outer || contains(outer, state.parent));

function eventName({ eventType, delay }) {
  if (delay !== undefined)
    return typeof delay === 'number' ? `after ${delay} ms` : `after ${delay}`;
  if (eventType.startsWith('xstate.done.')) return 'done';
  if (eventType.startsWith('xstate.error.')) return 'error';
  return eventType || 'always';
}

function guardName(guard) {
  if (typeof guard === 'string') return guard;
  if (typeof guard === 'object') return guard.type;
  // XState's `not`, `and` and `or` carry their operands, and `stateIn` its state.
  if (guard.stateValue) return `in ${JSON.stringify(guard.stateValue).replace(/["#{}]/g, '')}`;
  if (!guard.guards) return 'condition';
  const operands = guard.guards.map(guardName);
  return guard.name === 'not' ? `not ${operands[0]}` : `(${operands.join(` ${guard.name} `)})`;
}

function labelOf(transition) {
  const guard = transition.guard ? ` [${guardName(transition.guard)}]` : '';
  // Mermaid ends a label at either of these.
  return (eventName(transition) + guard).replace(/[:;]/g, ' ');
}

/** The arrows out of `state` and its descendants, one for each pair of ends. */
function arrowsFrom(state) {
  const labels = new Map();
  for (const transition of [...state.transitions.values(), state.always ?? []].flat()) {
    for (const target of transition.target ?? []) {
      labels.set(target, [...(labels.get(target) ?? []), labelOf(transition)]);
    }
  }
  const own = [...labels].map(([target, names]) => {
    // Mermaid cannot draw from a box to something in it, so such arrows start at "any state".
    const inward = contains(state, target);
    let scope = inward ? state : state.parent;
    while (scope && !contains(scope, target)) scope = scope.parent;
    const from = idOf(state) + (inward ? '__any' : '');
    const line = `${from} --> ${idOf(target)}: ${[...new Set(names)].join(', ')}`;
    return { scope: scope ?? state.machine.root, inward, line };
  });
  return [...own, ...childrenOf(state).flatMap(arrowsFrom)];
}

function drawState(state, arrows) {
  const id = idOf(state);
  const heading = `state "${state.key}" as ${id}`;
  const lines =
    childrenOf(state).length > 0
      ? [`${heading} {`, ...indent(drawInside(state, arrows)), '}']
      : [heading];
  return state.type === 'final' ? [...lines, `${id} --> [*]`] : lines;
}

function drawInside(state, arrows) {
  const own = arrows.filter(({ scope }) => scope === state);
  const children = childrenOf(state);
  // All regions of a parallel state start together.
  const initial = state.type === 'parallel' ? children : state.initial.target;
  return [
    ...children.flatMap((child) => drawState(child, arrows)),
    ...(own.some(({ inward }) => inward) ? [`state "any state" as ${idOf(state)}__any`] : []),
    ...initial.map((child) => `[*] --> ${idOf(child)}`),
    ...own.map(({ line }) => line),
  ];
}

/** An XState machine as a Mermaid state diagram. Transitions with no target are left out. */
export function diagram(machine) {
  const body = drawInside(machine.root, arrowsFrom(machine.root));
  return ['stateDiagram-v2', ...indent(body)].join('\n');
}
