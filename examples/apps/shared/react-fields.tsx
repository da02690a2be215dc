import { rowButton, type Field, type Form } from 'keelform';
import { useControl, useField, useList, useStore } from 'keelform/react';
import { useId } from 'react';
import { formats, type EventValues } from './event.ts';
import { statusLine } from './page.ts';

interface InputProps<T> {
  field: Field<T>;
  label: string;
  type?: string;
  options?: Record<string, string>;
}

function Input<T>({ field, label, type = 'text', options }: InputProps<T>) {
  const id = useId();
  const { shownErrors } = useField(field);
  const control = { ...useControl(field), id, 'aria-describedby': `${id}-error` };
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {options ? (
        <select {...control}>
          {Object.entries(options).map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      ) : type === 'textarea' ? (
        <textarea {...control} rows={3} />
      ) : (
        <input {...control} type={type} />
      )}
      <p id={`${id}-error`} className="error">
        {shownErrors[0]}
      </p>
    </div>
  );
}

interface Props {
  form: Form<EventValues, unknown>;
  /** The page is the answer to a post that was accepted. */
  justSaved?: boolean | undefined;
}

function Talks({ form }: Props) {
  const talks = form.list('talks');
  const { keys } = useList(talks);
  const { shownErrors } = useField(form.field('talks'));
  return (
    <fieldset>
      <legend>Talks</legend>
      {keys.map((key, index) => (
        <div key={key} className="row">
          <Input field={form.field(`talks.${index}.title`)} label="Talk" />
          <Input field={form.field(`talks.${index}.minutes`)} label="Minutes" type="number" />
          <button {...rowButton(talks, 'move', index, index - 1)} disabled={index === 0}>
            Move up
          </button>
          <button {...rowButton(talks, 'remove', index)}>Remove</button>
        </div>
      ))}
      <p>
        <button {...rowButton(talks, 'append')}>Add a talk</button>{' '}
        <span className="error">{shownErrors[0]}</span>
      </p>
    </fieldset>
  );
}

function Actions({ form, justSaved }: Props) {
  const status = useStore(form, statusLine);
  const error = useStore(form, ({ errors }) => errors['']?.[0]);
  return (
    <div className="actions">
      <button name="intent" value="save">
        Save
      </button>
      <button name="intent" value="publish">
        Publish
      </button>
      <p role="status">{error ?? (status || (justSaved && 'Saved.'))}</p>
    </div>
  );
}

export function EventFields({ form, justSaved }: Props) {
  return (
    <>
      {/* Enter presses the first button, which would otherwise be that of a row. */}
      <button name="intent" value="save" hidden />
      <fieldset>
        <legend>What</legend>
        <Input field={form.field('title')} label="Title" />
        <Input field={form.field('slug')} label="Address" />
        <Input field={form.field('summary')} label="Summary" type="textarea" />
        <Input field={form.field('contact')} label="Contact" type="email" />
        <Input field={form.field('poster')} label="Poster" type="file" />
      </fieldset>
      <fieldset>
        <legend>When and where</legend>
        <Input field={form.field('day')} label="Day" type="date" />
        <Input field={form.field('seats')} label="Seats" type="number" />
        <Input field={form.field('venue.name')} label="Venue" />
        <Input field={form.field('venue.city')} label="City" />
        <Input field={form.field('format')} label="Format" options={formats} />
        <Input field={form.field('recorded')} label="Recorded" type="checkbox" />
      </fieldset>
      <Talks form={form} />
      <Actions form={form} justSaved={justSaved} />
    </>
  );
}
