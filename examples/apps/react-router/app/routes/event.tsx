import { loadEvent } from '@keelform/example-event/back-end';
import { Link, useLoaderData } from 'react-router';

export const loader = () => loadEvent();

export default function EventPage() {
  const { values, poster, published } = useLoaderData<typeof loader>();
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
      <Link to="/edit">Edit the event</Link>
    </>
  );
}
