import { mountDevtools } from '@keelform/devtools';
import { byId } from './dom.ts';

mountDevtools(byId('machines'));

export { devtools, inspector } from '@keelform/devtools';
export { byId, element, log } from './dom.ts';
export { render } from './render.ts';
