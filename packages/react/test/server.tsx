import { renderToString } from 'react-dom/server';
import { Page } from './fixtures.tsx';

export default () => renderToString(<Page />);
