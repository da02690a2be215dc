import { distinctUntilChanged, filter, map, type Observable } from 'rxjs';
import { stream } from '../store/stream.ts';
import type { TextField } from './text-field.ts';

/** A field's committed text: now, then each new one, and nothing that an IME may still change. */
export function textStream(field: TextField): Observable<string> {
  return stream(field).pipe(
    filter(({ composing }) => !composing),
    map(({ value }) => value),
    distinctUntilChanged(),
  );
}
