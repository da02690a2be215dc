import { hasPublished, loadEvent, saveEvent } from '@keelform/example-event/back-end';
import { fail, redirect } from '@sveltejs/kit';
import type { Actions } from './$types';

export const load = () => ({ saved: loadEvent().values });

export const actions = {
  async default({ request }) {
    const answer = await saveEvent(await request.formData());
    if (hasPublished(answer)) redirect(303, '/');
    return answer.success ? answer : fail(422, answer);
  },
} satisfies Actions;
