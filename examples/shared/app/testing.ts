import { expect, test } from 'vitest';
import { axeViolations, useGallery } from '../../shell/testing.ts';

/** Declares the tests of one framework's page. They find everything by its role or its label. */
export function testApp(name: string): void {
  const gallery = useGallery({ pages: [name, 'sign-up'] });

  test('shows errors, then signs up with a biography from CodeMirror and a link', async () => {
    const page = await gallery.open(`/${name}/`);
    const demo = page.locator('#demo');
    const control = (label: string) => demo.getByLabel(label, { exact: true });
    const button = (label: string) => demo.getByRole('button', { name: label });

    await button('Sign up').click();
    await demo.getByText('Enter the password again.').waitFor();
    expect(await control('Username').getAttribute('aria-invalid')).toBe('true');

    await control('Username').pressSequentially('Dinghy-7');
    await control('Biography').pressSequentially('Boats');
    await demo.getByText('5 of 160').waitFor();
    await button('Add a link').click();
    await button('Add a link').click();
    await control('Title').nth(1).fill('Home');
    await control('Address').nth(1).fill('https://example.com/');
    expect(await axeViolations(page)).toEqual([]);
    await button('Remove').first().click();
    await control('Password').fill('a long way from the harbour');
    await control('Password again').fill('a long way from the harbour');

    const request = page.waitForRequest('**/accounts');
    await button('Sign up').click();
    expect((await request).postDataJSON()).toMatchObject({
      username: 'dinghy-7',
      bio: 'Boats',
      'links.0.title': 'Home',
    });
    await demo.getByText('Welcome aboard.').waitFor();
  });

  test('a pull, or the button, adds an item to the hosted list', async () => {
    const page = await gallery.open(`/${name}/`);
    const scroller = page.getByRole('region', { name: 'Items' });
    const first = () => scroller.getByRole('listitem').first().textContent();
    await scroller.hover({ position: { x: 100, y: 20 } });
    const { x = 0, y = 0 } = (await scroller.boundingBox()) ?? {};
    await page.mouse.down();
    await page.mouse.move(x + 100, y + 160, { steps: 8 });
    await page.mouse.up();
    await expect.poll(first).toContain('Item 7');
    await page.locator('#demo').getByRole('button', { name: 'Refresh' }).click();
    await expect.poll(first).toContain('Item 8');
  });
}
