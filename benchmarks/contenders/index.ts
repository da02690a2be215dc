import type { Contender } from '../workload.ts';
import { finalForm } from './final-form.ts';
import { formisch } from './formisch.ts';
import { keelform } from './keelform.ts';
import { reactHookForm } from './react-hook-form.ts';
import { tanstack } from './tanstack.ts';

export { keelform };
export const peers: readonly Contender[] = [reactHookForm, tanstack, formisch, finalForm];
/** The peers that take a Zod schema. */
export const zodPeers: readonly Contender[] = [reactHookForm, tanstack];
