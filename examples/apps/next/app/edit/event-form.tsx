'use client';

import { eventForm, type EventValues } from '@keelform/example-event';
import { askToLeave } from '@keelform/example-event/page';
import { EventFields } from '@keelform/example-event/react-fields';
import { persistDraft } from 'keelform';
import { guardNavigation, guardUnsaved } from 'keelform/dom';
import { useForm, useFormRef, useRetainedEffect, useView } from 'keelform/react';
import { useActionState } from 'react';
import { save } from './actions.ts';

export function EventForm({ saved }: { saved: EventValues }) {
  // Only a post without JavaScript goes through `action`.
  const [posted, action] = useActionState(save, undefined);
  const view = useView();
  const form = useForm({
    ...eventForm,
    view,
    initial: saved,
    posted,
    onSubmit: (_, { formData }) => save(undefined, formData),
  });

  useRetainedEffect(() => persistDraft(form, { key: 'event' }).dispose, [form]);
  useRetainedEffect(() => guardUnsaved(form, view, askToLeave), [form, view]);
  useRetainedEffect(() => guardNavigation(view), [view]);

  return (
    <form ref={useFormRef(form)} action={action} noValidate>
      <EventFields form={form} justSaved={posted?.success} />
    </form>
  );
}
