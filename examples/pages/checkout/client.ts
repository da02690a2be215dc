import { createStack } from '@keelform/core';
import { bindHistory } from '@keelform/dom';
import { byId } from '../../shell/client/index.ts';
import { checkout } from './checkout.ts';

const stack = createStack<'basket' | 'checkout'>({
  setup({ screen, view }) {
    if (screen === 'basket') return;
    byId('basket').hidden = true;
    byId('screen').replaceChildren(byId<HTMLTemplateElement>('checkout').content.cloneNode(true));
    byId('to-basket').onclick = () => void stack.pop();
    checkout(byId('order'), view);

    view.onDismiss((reason) => {
      byId('screen').replaceChildren();
      byId('basket').hidden = false;
      byId('ordered').hidden = reason !== 'ordered';
      byId('start').focus();
    });
  },
});

stack.push('basket');
if (location.search === '?checkout') stack.push('checkout');
bindHistory(stack, { url: (screen) => (screen === 'basket' ? './' : '?checkout') });
byId('start').onclick = () => stack.push('checkout');
