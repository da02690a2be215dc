export type { PageContext, PageHandler } from './handler.ts';
export { html, raw, type Html } from './html.ts';
