import { loadEvent } from '@keelform/example-event/back-end';
import Link from 'next/link';
import { connection } from 'next/server';

export default async function EventPage() {
  await connection();
  const { values, poster, published } = loadEvent();
  return (
    <>
      <h1>{values.title}</h1>
      <dl>
        <dt>State</dt>
        <dd>{published ? 'Published' : 'Not published'}</dd>
        <dt>Talks</dt>
        <dd>{values.talks.map(({ title }) => title).join(', ')}</dd>
        <dt>Poster</dt>
        <dd>{poster ?? 'None'}</dd>
      </dl>
      <Link href="/edit">Edit the event</Link>
    </>
  );
}
