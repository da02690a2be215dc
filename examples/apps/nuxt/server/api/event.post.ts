import { hasPublished, saveEvent } from '@keelform/example-event/back-end';

export default defineEventHandler(async (event) => {
  const answer = await saveEvent(await readFormData(event));
  if (hasPublished(answer)) return sendRedirect(event, '/', 303);
  if (!answer.success) setResponseStatus(event, 422);
  return answer;
});
