import { eventForm } from '@keelform/example-event';
import { hasPublished, loadEvent, saveEvent, type Answer } from '@keelform/example-event/back-end';
import { askToLeave } from '@keelform/example-event/page';
import { EventFields } from '@keelform/example-event/react-fields';
import { persistDraft } from 'keelform';
import { guardUnsaved } from 'keelform/dom';
import {
  relayAction,
  submitToRoute,
  useBlockerGuard,
  useForm,
  useFormRef,
  useRetainedEffect,
  useView,
} from 'keelform/react';
import {
  data,
  Link,
  redirect,
  useActionData,
  useBlocker,
  useFetcher,
  useLoaderData,
  type ActionFunctionArgs,
} from 'react-router';

export const loader = () => loadEvent().values;

export async function action({ request }: ActionFunctionArgs) {
  const answer = await saveEvent(await request.formData());
  return hasPublished(answer) ? redirect('/') : data(answer, answer.success ? 200 : 422);
}

export const clientAction = relayAction;

export default function EditPage() {
  const saved = useLoaderData<typeof loader>();
  // Only a post without JavaScript gives this.
  const posted = useActionData() as Answer | undefined;
  const view = useView();
  const form = useForm({
    ...eventForm,
    view,
    initial: saved,
    posted,
    onSubmit: submitToRoute(useFetcher()),
  });

  useRetainedEffect(() => persistDraft(form, { key: 'event' }).dispose, [form]);
  useRetainedEffect(() => guardUnsaved(form, view, askToLeave), [form, view]);
  useBlockerGuard(view, useBlocker);

  return (
    <>
      <Link to="/">Back to the event</Link>
      <h1>Edit the event</h1>
      <form ref={useFormRef(form)} method="post" encType="multipart/form-data" noValidate>
        <EventFields form={form} justSaved={posted?.success} />
      </form>
    </>
  );
}
