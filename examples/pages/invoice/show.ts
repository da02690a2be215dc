import type { Autosave, AutosaveStatus, Field, Form, Store } from '@keelform/core';
import type { ErrorSummaryItem } from '@keelform/dom';
import { byId, element, render } from '../../shell/client/index.ts';
import type { Invoice } from './invoice.ts';

type InvoiceForm = Form<Invoice, unknown>;

const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

function showError(field: Field<unknown>, target: Element): void {
  render(field, ({ shownErrors }) => (target.textContent = shownErrors[0] ?? ''));
}

function showAmount(field: Field<number | undefined>, target: Element): void {
  render(
    field,
    ({ value }) => (target.textContent = value === undefined ? '' : money.format(value)),
  );
}

export function showFields(form: InvoiceForm): void {
  for (const path of ['email', 'vat', 'items'] as const) {
    showError(form.field(path), byId(`${path}-error`));
  }
  render(form.field('email'), ({ warnings }) => (byId('warning').textContent = warnings[0] ?? ''));
  render(form.field('vat'), ({ hidden }) => (byId('vat-field').hidden = hidden));
  showAmount(form.field('total'), byId('total'));
}

export function showItems(form: InvoiceForm): void {
  const items = form.list('items');
  const rows = new Map<string, Element>();

  function createRow(key: string, index: number): Element {
    const template = byId<HTMLTemplateElement>('item').content;
    const row = template.firstElementChild?.cloneNode(true) as Element;
    const item = form.scope(`items.${index}`);
    for (const input of row.querySelectorAll('input')) {
      const error = input.closest('.field')?.querySelector('.error') as Element;
      error.id = `${key}-${input.dataset.key}-error`;
      input.setAttribute('aria-describedby', error.id);
      showError(item.field(input.dataset.key as 'name'), error);
    }
    showAmount(item.field('sum'), row.querySelector('.amount') as Element);
    row.querySelector('button')?.addEventListener('click', () => {
      items.remove(items.getSnapshot().keys.indexOf(key));
      byId('add').focus();
    });
    rows.set(key, row);
    return row;
  }

  render(items, ({ keys }) => {
    for (const [key, row] of rows) if (!keys.includes(key) && rows.delete(key)) row.remove();
    keys.forEach((key, index) => {
      const row = rows.get(key) ?? createRow(key, index);
      for (const input of row.querySelectorAll('input')) {
        input.name = `items.${index}.${input.dataset.key}`;
      }
      const there = byId('items').children[index];
      if (there !== row) byId('items').insertBefore(row, there ?? null);
    });
  });
  byId('add').onclick = () => {
    items.append({ count: 1 });
    byId('items').lastElementChild?.querySelector('input')?.focus();
  };
}

export function showSummary(summary: Store<readonly ErrorSummaryItem[]>): void {
  render(summary, (errors) => {
    byId('summary').hidden = !errors.length;
    const lines = errors.map(({ label, message, focus }) => {
      const button = element('button', 'quiet', label ? `${label}: ${message}` : message);
      button.type = 'button';
      button.onclick = focus;
      return element('li', '', button);
    });
    byId('errors').replaceChildren(...lines);
  });
}

const SAVING: Record<AutosaveStatus, string> = {
  idle: 'All changes are saved',
  waiting: 'Not saved yet',
  saving: 'Saving…',
  invalid: 'Not saved until the errors are mended',
  offline: 'Offline: it is saved when you are back',
  failed: 'Could not save: trying again',
  disposed: '',
};

export function showSaving(saver: Autosave, form: InvoiceForm): void {
  render(saver, ({ status }) => (byId('saving').textContent = SAVING[status]));
  render(form, ({ status, dirty }) => {
    const sent = status === 'submitted' && !dirty ? 'The invoice is sent.' : '';
    byId('outcome').textContent = status === 'failed' ? 'It could not be sent. Try again.' : sent;
  });
}
