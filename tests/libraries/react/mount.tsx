import { useFormRef } from '@keelform/react';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

function BoundForm({ form, options, Control }) {
  return (
    <form ref={useFormRef(form, options)} noValidate>
      <Control field={form.field('value')} />
    </form>
  );
}

/** The table's `mount` for a component that takes the field. */
export const mounting = (Control, options?) => (container, form) => {
  const root = createRoot(container);
  flushSync(() =>
    root.render(
      <StrictMode>
        <BoundForm form={form} options={options} Control={Control} />
      </StrictMode>,
    ),
  );
  return () => root.unmount();
};

/** The texts of all that match, as the table spells a list. */
export const textsOf = (selector) => (_, container) =>
  [...container.querySelectorAll(selector)].map(({ textContent }) => textContent).join(', ');
