export { byId, element, log } from './dom.ts';
export { inspector, render, showSnapshot } from './panel.ts';
