import { createForm, formMachine } from '@keelform/core';
import { bindForm } from '@keelform/dom';
import { cardBrand } from '@keelform/formats';
import { byId, inspector, render } from '../../shell/client/index.ts';
import { payment } from './payment.ts';

const element = byId<HTMLFormElement>('payment');
const locale = byId<HTMLSelectElement>('locale');

const form = createForm({
  ...payment(() => locale.value),
  initial: { amount: 1234.5, due: '2031-04-30' },
  inspect: inspector('Form', formMachine),
});
bindForm(element, form);

locale.onchange = () => {
  element.dir = locale.selectedOptions[0]?.dataset.dir ?? 'ltr';
  form.revalidate();
};

for (const name of ['amount', 'due', 'card', 'expiry', 'iban', 'phone'] as const) {
  render(form.field(name), ({ shownErrors }) => {
    byId(`${name}-error`).textContent = shownErrors[0] ?? '';
  });
}
render(form.field('card'), ({ value }) => {
  byId('brand').textContent = cardBrand(value)?.name ?? '';
});
render(form, ({ status }) => {
  byId('outcome').textContent = status === 'submitted' ? 'Accepted. Nothing was sent.' : '';
});

function showValues(): void {
  const values = form.getValues();
  const card = values.card.replace(/.(?=.{4})/g, '•');
  byId('values').textContent = JSON.stringify({ ...values, card }, null, 2);
}
form.onChange(showValues);
showValues();
