import { useControl, useField, useTextField } from '@keelform/react';
import { createRoot } from 'react-dom/client';

function Code() {
  const field = useTextField({ maxLength: 5 });
  const { value } = useField(field);
  return (
    <>
      <input aria-label="Code" {...useControl(field)} />
      <output>{value}</output>
    </>
  );
}

createRoot(document.querySelector('main')).render(<Code />);
