import { renderQuietly } from '../../../packages/react/test/server.tsx';

export default () => renderQuietly('18.3.1');
