export { devtools, type DevtoolsOptions } from './devtools.ts';
export { inspector } from './inspector.ts';
export { mountDevtools } from './panel/panel.ts';
