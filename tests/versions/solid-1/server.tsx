import { renderToString } from 'solid-js/web';
import { Page } from '../../../packages/solid/test/fixtures.tsx';

export default () => renderToString(() => <Page />);
