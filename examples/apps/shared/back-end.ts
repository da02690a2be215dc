import { parseForm, type FormErrors, type PostedValues } from 'keelform';
import { eventForm, type EventValues } from './event.ts';

export interface StoredEvent {
  values: Omit<EventValues, 'poster' | 'intent'>;
  poster: string | undefined;
  published: boolean;
}

/** What a post is answered with. A page that was posted without JavaScript renders it. */
export interface Answer {
  success: boolean;
  values: PostedValues<EventValues>;
  errors?: FormErrors;
}

const sample: StoredEvent = {
  values: {
    title: 'Boatbuilding day',
    slug: 'boatbuilding-day',
    summary: 'A day of talks on wooden hulls.',
    day: '2030-05-18',
    seats: 60,
    format: 'room',
    recorded: false,
    venue: { name: 'The old sail loft', city: 'Bergen' },
    contact: 'events@example.com',
    talks: [
      { title: 'Laying a keel', minutes: 30 },
      { title: 'Steam bending', minutes: 45 },
    ],
  },
  poster: undefined,
  published: false,
};

// Stands in for a database. A framework may load this module once for each route.
const memory = globalThis as { storedEvent?: StoredEvent };

export const loadEvent = (): StoredEvent => memory.storedEvent ?? sample;

/** The address `taken` is refused, and `crash` makes the server fail, so that both can be tried. */
export async function saveEvent(data: FormData): Promise<Answer> {
  const result = await parseForm(eventForm, data);
  if (!result.success) return result;

  const { intent, poster, ...values } = result.output;
  if (values.slug === 'crash') throw new Error('The database is down.');
  if (values.slug === 'taken') {
    return { success: false, values: result.values, errors: { slug: ['That address is taken.'] } };
  }
  memory.storedEvent = {
    values,
    poster: poster ? `${poster.name}, ${poster.size} bytes` : loadEvent().poster,
    published: intent === 'publish' || loadEvent().published,
  };
  return { success: true, values: result.values };
}

export const hasPublished = ({ success, values }: Answer): boolean =>
  success && values.intent === 'publish';
