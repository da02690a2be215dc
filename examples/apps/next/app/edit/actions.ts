'use server';

import { hasPublished, saveEvent, type Answer } from '@keelform/example-event/back-end';
import { revalidatePath } from 'next/cache';
import { redirect } from 'next/navigation';

export async function save(_: Answer | undefined, data: FormData): Promise<Answer> {
  const answer = await saveEvent(data);
  if (answer.success) revalidatePath('/', 'layout');
  if (hasPublished(answer)) redirect('/');
  return answer;
}
