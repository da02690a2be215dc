import { bindForm } from '@keelform/dom';
import { createElement as h, StrictMode, useCallback, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Link, RouterProvider } from 'react-router';
import { useLeaveGuard } from './react-router.ts';
import { ask, createScreen } from './screen.js';

function Edit() {
  const [{ form, view }] = useState(createScreen);
  useLeaveGuard(form, view, () => ask());
  const ref = useCallback((element) => bindForm(element, form), [form]);
  return h(
    'form',
    { ref },
    h('input', { name: 'note' }),
    h('button', null, 'Save'),
    h(Link, { to: '/' }, 'Home'),
  );
}

const router = createBrowserRouter([
  { path: '/', element: h(Link, { to: '/edit' }, 'Edit') },
  { path: '/edit', Component: Edit },
]);
createRoot(document.querySelector('main')).render(
  h(StrictMode, null, h(RouterProvider, { router })),
);
