import { useControl, useField, useTextField } from '@keelform/react-native';
import { createRoot } from 'react-dom/client';
import { TextInput } from 'react-native';

function Code() {
  const field = useTextField({ maxLength: 5 });
  const { value } = useField(field);
  return (
    <>
      <TextInput aria-label="Code" {...useControl(field, { correct: 'input' })} />
      <output>{value}</output>
    </>
  );
}

createRoot(document.querySelector('main')).render(<Code />);
