// The only Hermes that npm has is 0.12. This adds what later ones have, and what React Native sets up.
const changed = (change) =>
  function (...args) {
    const copy = [...this];
    change(copy, ...args);
    return copy;
  };

function at(index) {
  return this[index < 0 ? index + this.length : index];
}

const methods = {
  at,
  toSpliced: changed((copy, ...args) => copy.splice(...args)),
  toReversed: changed((copy) => copy.reverse()),
  with: changed((copy, index, value) => copy.splice(index, 1, value)),
};
for (const [name, value] of Object.entries(methods)) {
  Object.defineProperty(Array.prototype, name, { value });
}

globalThis.queueMicrotask = (task) => void Promise.resolve().then(task);
globalThis.performance = { now: Date.now };
globalThis.AbortController = class {
  listeners = new Set();
  signal = {
    aborted: false,
    addEventListener: (_, listener) => this.listeners.add(listener),
    removeEventListener: (_, listener) => this.listeners.delete(listener),
  };

  abort() {
    if (this.signal.aborted) return;
    this.signal.aborted = true;
    this.listeners.forEach((listener) => listener());
  }
};
