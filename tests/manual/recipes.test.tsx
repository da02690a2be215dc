import { parseForm } from '@keelform/core';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { fixture } from '../support/browser/index.ts';
import { Billing } from './recipes/dependent-fields.tsx';
import { EditBoat } from './recipes/edit-form.tsx';
import { photo, Upload } from './recipes/file-upload.tsx';
import { Subscribe } from './recipes/language.tsx';
import { Post } from './recipes/two-submit-buttons.tsx';

/** Renders until the test ends, and returns what renders again. */
function render(node) {
  const root = createRoot(fixture('<div></div>'));
  onTestFinished(() => root.unmount());
  const show = (next) => root.render(<StrictMode>{next}</StrictMode>);
  show(node);
  return show;
}

function answerWith(handle) {
  const spy = vi.spyOn(window, 'fetch').mockImplementation(async (_url, init) => handle(init));
  onTestFinished(() => spy.mockRestore());
}

const control = (label) => page.getByLabelText(new RegExp(`^\\s*${label}`));
const press = (name) => page.getByRole('button', { name }).click();
const sees = (text) => expect.element(page.getByText(text, { exact: false })).toBeVisible();

test('an edit form follows a refetch, keeps the edits, and sends only those', async () => {
  let boat = { name: 'Fram', berths: 4 };
  let accepts = false;
  const sent = [];
  answerWith((init) => {
    if (init?.method !== 'PATCH') return Response.json(boat);
    if (!accepts) return new Response(null, { status: 500 });
    sent.push(JSON.parse(init.body));
    boat = { ...boat, ...sent.at(-1) };
    return new Response(null, { status: 204 });
  });
  const client = new QueryClient();
  render(
    <QueryClientProvider client={client}>
      <EditBoat id="1" />
    </QueryClientProvider>,
  );
  await expect.element(control('Name')).toHaveValue('Fram');
  await control('Name').fill('Maud');

  boat = { name: 'Fram II', berths: 6 };
  await client.invalidateQueries();
  await expect.element(control('Berths')).toHaveValue(6);
  await press('Save');
  await sees('Not saved.');
  await expect.element(control('Name')).toHaveValue('Maud');

  accepts = true;
  await press('Save');
  await expect.poll(() => sent).toEqual([{ name: 'Maud' }]);
  await expect.element(page.getByRole('status')).toBeEmptyDOMElement();
});

test('dependent fields come, go and start afresh with those that they depend on', async () => {
  const save = vi.fn();
  render(<Billing save={save} />);
  await expect.element(control('Region')).toBeDisabled();
  await control('Country').selectOptions('Norway');
  await control('Region').selectOptions('Troms');
  await control('Country').selectOptions('Portugal');
  await press('Save');
  await expect.element(control('Region')).toHaveAttribute('aria-invalid', 'true');
  await control('Region').selectOptions('Madeira');

  await control('I am buying').click();
  await press('Save');
  await expect.element(control('VAT')).toHaveFocus();
  await control('VAT').fill('PT1');
  await control('I am buying').click();
  await press('Save');
  await expect
    .poll(() => save.mock.calls)
    .toEqual([[{ business: false, country: 'Portugal', region: 'Madeira' }]]);
  await control('I am buying').click();
  await expect.element(control('VAT')).toHaveValue('PT1');
});

test('two submit buttons ask different things of one form', async () => {
  const send = vi.fn();
  render(<Post send={send} />);
  await press('Publish');
  await sees('Write something before you publish.');
  await control('Title').fill('Log');
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => send.mock.calls).toEqual([[{ intent: 'save', title: 'Log', body: '' }]]);

  await control('Body').fill('Fair winds');
  await press('Publish');
  await expect
    .poll(() => send.mock.calls[1])
    .toEqual([{ intent: 'publish', title: 'Log', body: 'Fair winds' }]);
});

test('a file is judged before it is sent, and the server reads it', async () => {
  const received = [];
  answerWith(async ({ body }) => {
    received.push(await parseForm(photo, body));
    return new Response(null, { status: 201 });
  });
  render(<Upload />);
  await press('Upload');
  await sees('Choose a picture.');
  await control('Picture').upload(new File(['text'], 'log.txt', { type: 'text/plain' }));
  await sees('Choose a JPEG or a PNG.');

  await control('Picture').upload(new File(['png'], 'keel.png', { type: 'image/png' }));
  await press('Upload');
  await expect.poll(() => received.map(({ output }) => output?.image.name)).toEqual(['keel.png']);
});

test('a change of language rewords the error that shows, and keeps the text', async () => {
  const show = render(<Subscribe language="en" />);
  await control('Email').fill('keel');
  await press('Send');
  await sees('Enter an email address.');
  show(<Subscribe language="de" />);
  await sees('Gib eine E-Mail-Adresse ein.');
  await expect.element(control('E-Mail')).toHaveValue('keel');
});
