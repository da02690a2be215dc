// Runs one suite in a process of its own, so that no other suite has shaped its heap or its code.
import { once } from 'node:events';
import { FULL } from './measure.ts';
import type { Section } from './report/table.ts';
import { suites } from './suites/index.ts';

export interface Task {
  readonly suite: string;
  readonly earlier: number[][];
}

export interface Outcome {
  /** Made of this process's figures and those of the earlier ones. */
  readonly section: Section;
  readonly taken: number[][];
}

const [{ suite, earlier }] = (await once(process, 'message')) as [Task];
const taken: number[][] = [];
const section = (await suites[suite]?.run({ ...FULL, earlier, taken })) as Section;
process.send?.({ section, taken } satisfies Outcome, () => process.exit());
