// What the adapter needs of the renderer, for a build that does not compile Solid's libraries.
// One that does takes `web.jsx` in its place.
import { dynamic, type JSX } from '@solidjs/web';

export { isServer, Portal } from '@solidjs/web';

export const Div = (attributes: JSX.HTMLAttributes<HTMLDivElement>): JSX.Element =>
  dynamic(() => 'div', { static: true })(attributes);
