import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { createForm, createSteps, createView, guardUnsaved, persistDraft } from '../index.ts';
import type { Steps } from './steps.ts';

const form = createForm({ schema: v.object({ email: v.string(), business: v.boolean() }) });
const steps = createSteps(form, [
  { id: 'account', fields: ['email'] },
  { id: 'company', when: (values) => expectTypeOf(values.business).toEqualTypeOf<boolean>() },
]);

expectTypeOf(steps.getSnapshot().current).toEqualTypeOf<'account' | 'company'>();
expectTypeOf(steps).toExtend<Steps>();
// @ts-expect-error -- no such step
void steps.goTo('payment');
// @ts-expect-error -- no such field
createSteps(form, [{ id: 'account', fields: ['emial'] }]);

persistDraft(form, { key: 'k', migrate: ({ mail, ...rest }) => ({ ...rest, email: mail }) });
guardUnsaved(form, createView(), () => Promise.resolve(true));
