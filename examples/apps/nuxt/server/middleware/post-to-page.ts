import { hasPublished, saveEvent } from '@keelform/example-event/back-end';

// Without JavaScript the form posts to its own page, which then renders the answer.
export default defineEventHandler(async (event) => {
  if (event.method !== 'POST' || getRequestURL(event).pathname !== '/edit') return;
  const answer = await saveEvent(await readFormData(event));
  if (hasPublished(answer)) return sendRedirect(event, '/', 303);
  event.context.posted = answer;
});
