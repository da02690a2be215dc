import { useControl, useField, useTextField } from '@keelform/solid';
import { render } from '@solidjs/web';

function Code() {
  const field = useTextField({ maxLength: 5 });
  const state = useField(field);
  return (
    <>
      <input aria-label="Code" {...useControl(field)} />
      <output>{state().value}</output>
    </>
  );
}

render(() => <Code />, document.querySelector('main'));
