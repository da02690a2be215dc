import { defineForm } from 'keelform';
import * as z from 'zod';

export const formats = { room: 'In a room', online: 'Online', both: 'Both' };

const talk = z.object({
  title: z.string().min(1, 'Give the talk a title.'),
  minutes: z.int('Enter whole minutes.').min(5, 'A talk takes at least 5 minutes.'),
});

/** The one definition that the browser and the server both judge by. */
export const eventForm = defineForm({
  schema: z.object({
    title: z.string().min(1, 'Give the event a title.'),
    slug: z.string().regex(/^[a-z0-9-]+$/, 'Use small letters, digits and hyphens.'),
    summary: z.string(),
    day: z.iso.date('Choose a day.'),
    seats: z.int('Enter a whole number.').min(1, 'Offer at least one seat.'),
    format: z.enum(['room', 'online', 'both']),
    recorded: z.boolean(),
    venue: z.object({ name: z.string(), city: z.string() }),
    contact: z.email('Enter an email address.'),
    talks: z.array(talk).max(20, 'A day holds at most 20 talks.'),
    poster: z.file().max(400_000, 'Choose a file under 400 kB.').optional(),
    // The button that was pressed.
    intent: z.enum(['save', 'publish']).default('save'),
  }),
  fields: { title: { maxLength: 80 }, summary: { maxLength: 600 } },
});

export type EventValues = z.input<typeof eventForm.schema>;
