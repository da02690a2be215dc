import { renderToString } from '@solidjs/web';
import { Page } from './fixtures.tsx';

export default () => renderToString(() => <Page />);
