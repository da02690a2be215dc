import { report, type ErrorHandler } from '../../store/report.ts';
import { same } from '../../store/same.ts';

/** Something that a rule can read: a value, or the result of another rule. */
export class Readable {
  /** Goes up each time that it changes. */
  version = 0;
  readers: Set<Reader> | undefined;

  changed(): void {
    this.version++;
    this.readers?.forEach((reader) => reader.doubt());
  }

  /** Brings it up to date, which a plain value always is. */
  refresh(): void {
    // Nothing to do.
  }
}

/** What the readers of one form share. */
export interface Graph {
  /** The readers that may be out of date. */
  readonly doubted: Reader[];
  /** The rules that are being worked out, outermost first. */
  readonly stack: Rule[];
  readonly onError: ErrorHandler;
}

/** Notes what it reads, and learns when that may have changed. */
export abstract class Reader extends Readable {
  protected status: 'current' | 'doubted' | 'running' = 'current';
  /** What it has read, with the version that it saw. */
  private readonly sources = new Map<Readable, number>();

  constructor(protected readonly graph: Graph) {
    super();
  }

  read(source: Readable): void {
    try {
      source.refresh();
    } finally {
      // Also in a circle, so that it runs again when that is broken.
      if (!this.sources.has(source)) this.sources.set(source, source.version);
      (source.readers ??= new Set()).add(this);
    }
  }

  doubt(): void {
    if (this.status !== 'current') return;
    this.status = 'doubted';
    this.graph.doubted.push(this);
    this.readers?.forEach((reader) => reader.doubt());
  }

  forgetSources(): void {
    for (const source of this.sources.keys()) source.readers?.delete(this);
    this.sources.clear();
  }

  /** It never runs again. */
  end(): void {
    this.forgetSources();
    this.status = 'current';
  }

  /** Goes in the order of reading, since an early source can decide whether a later one is read. */
  protected sourcesChanged(): boolean {
    for (const [source, version] of this.sources) {
      source.refresh();
      if (source.version !== version) return true;
    }
    return false;
  }
}

/** Calls back when something that it has read has changed. */
export class Watcher extends Reader {
  constructor(
    graph: Graph,
    private readonly onChange: () => void,
  ) {
    super(graph);
  }

  override refresh(): void {
    if (this.status !== 'doubted') return;
    const changed = this.sourcesChanged();
    this.status = 'current';
    if (!changed) return;
    this.forgetSources();
    this.onChange();
  }
}

/** What a rule is, apart from its state. */
export interface RuleSpec {
  /** For the error about a circle. */
  describe(): string;
  run(reader: Reader): unknown;
  /** Gets each result. It is undefined if the rule has thrown. */
  apply(result: unknown, changed: boolean): void;
}

/** One rule at one node. It runs again only when something that it has read has changed. */
export class Rule extends Reader {
  result: unknown;
  /** It has thrown, or is part of a circle. */
  failed = false;
  private mustRun = true;

  constructor(
    graph: Graph,
    private readonly spec: RuleSpec,
  ) {
    super(graph);
    this.doubt();
  }

  /** Has it run again, though nothing that it has read has changed. */
  invalidate(): void {
    if (this.status === 'running') return;
    this.mustRun = true;
    this.doubt();
  }

  override refresh(): void {
    const { stack } = this.graph;
    if (this.status === 'current') return;
    if (this.status === 'running') throw circleError(stack.slice(stack.indexOf(this)));
    this.status = 'running';
    stack.push(this);
    try {
      if (this.isDue()) this.run();
    } finally {
      stack.pop();
      this.status = 'current';
    }
  }

  private isDue(): boolean {
    try {
      return this.mustRun || this.sourcesChanged();
    } catch {
      // What it read last time now forms a circle. Running tells whether it still reads that.
      return true;
    }
  }

  private run(): void {
    const { result: previous, failed } = this;
    this.mustRun = this.failed = false;
    this.forgetSources();
    try {
      this.result = this.spec.run(this);
    } catch (error) {
      this.result = undefined;
      this.failed = true;
      report(error, this.graph.onError);
    }
    const changed = !same(previous, this.result) || failed !== this.failed;
    if (changed) this.version++;
    else this.result = previous;
    this.spec.apply(this.result, changed);
  }

  override toString(): string {
    return this.spec.describe();
  }
}

function circleError(rules: readonly Rule[]): RangeError {
  const circle = [...rules, rules[0]].join(' reads ');
  return new RangeError(`These rules depend on each other in a circle: ${circle}.`);
}
