import { renderQuietly } from '../../../packages/react/test/server.tsx';

export default () => renderQuietly('19.0.0');
