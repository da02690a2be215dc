import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { formatValue, parseForm } from '@keelform/core';
import * as v from 'valibot';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/chromium.ts';

const schema = v.object({
  note: v.string(),
  empty: v.optional(v.string()),
  count: v.number(),
  price: v.number(),
  day: v.date(),
  at: v.date(),
  ticked: v.boolean(),
  unticked: v.boolean(),
  fallback: v.boolean(),
  days: v.array(v.number()),
  none: v.array(v.string()),
  size: v.optional(v.number()),
  rows: v.array(v.object({ größe: v.string() })),
  locked: v.optional(v.string()),
  photo: v.optional(v.file()),
  papers: v.array(v.file()),
});
const controls = `
  <textarea name="note"></textarea><input name="empty">
  <input name="count" type="number" value="1e3"><input name="price" value=" 12.50&nbsp;">
  <input name="day" type="date" value="2024-03-10">
  <input name="at" type="datetime-local" value="2024-03-10T23:30">
  <input name="ticked" type="checkbox" checked><input name="unticked" type="checkbox">
  <input name="fallback" type="hidden" value="0"><input name="fallback" type="checkbox" value="1" checked>
  <select name="days[]" multiple><option selected>1<option>2<option selected>3</select>
  <select name="none" multiple><option>a</select><input name="size" type="radio" value="1">
  <input name="rows[0].größe" value="a+b &amp; c" dirname="rows[0].größe.dir">
  <input name="locked" value="x" disabled>
  <input name="photo" type="file"><input name="papers" type="file" multiple>
  <input name="_charset_" type="hidden"><button name="intent" value="save">Save</button>`;
const note = 'Zoë 👨‍🎨\n\n倒汇\t ';

let browser;
beforeAll(async () => {
  browser = await launchChromium();
  return () => browser.close();
}, 60_000);

/** What parseForm makes of the form as Chromium posts it, from a zone far from the server's. */
async function post(enctype, files = []) {
  const { promise, resolve } = Promise.withResolvers();
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') {
      const headers = { 'content-type': request.headers['content-type'] };
      resolve(new Response(await buffer(request), { headers }).formData());
    }
    response.setHeader('content-type', 'text/html; charset=utf-8');
    response.end(`<form method="post" enctype="${enctype}" novalidate>${controls}</form>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const page = await browser.newPage({ timezoneId: 'Pacific/Kiritimati' });
  onTestFinished(async () => {
    await page.close();
    server.close();
  });
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.fill('textarea', note);
  await page.setInputFiles('[name=papers]', files);
  await page.click('button');
  return parseForm({ schema }, await promise);
}

const [URLENCODED, MULTIPART] = ['application/x-www-form-urlencoded', 'multipart/form-data'];
const papers = [
  { name: 'empty.txt', mimeType: 'text/plain', buffer: Buffer.alloc(0) },
  { name: 'log.txt', mimeType: 'text/plain', buffer: Buffer.from('a\r\nb') },
];

test.each([URLENCODED, MULTIPART])(
  'parseForm reads every control as Chromium posts it in %s',
  async (enctype) => {
    const { output } = await post(enctype);
    expect(output).toStrictEqual({
      note,
      count: 1000,
      price: 12.5,
      day: new Date(2024, 2, 10),
      at: new Date(2024, 2, 10, 23, 30),
      ticked: true,
      unticked: false,
      fallback: true,
      days: [1, 3],
      none: [],
      rows: [{ größe: 'a+b & c' }],
      papers: [],
    });
    expect(formatValue(output.day)).toBe('2024-03-10');
  },
);

test('parseForm takes files as they are, and says so when only their names came', async () => {
  const { output } = await post(MULTIPART, papers);
  expect(await Promise.all(output.papers.map((file) => file.text()))).toEqual(['', 'a\r\nb']);
  const { errors } = await post(URLENCODED, papers);
  expect(errors['papers.0']).toEqual([expect.stringContaining(MULTIPART)]);
});
