import { loadEvent } from '@keelform/example-event/back-end';
import Link from 'next/link';
import { connection } from 'next/server';
import { EventForm } from './event-form.tsx';

export default async function EditPage() {
  await connection();
  return (
    <>
      <Link href="/">Back to the event</Link>
      <h1>Edit the event</h1>
      <EventForm saved={loadEvent().values} />
    </>
  );
}
