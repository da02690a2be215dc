import { reactProject } from '../react.ts';

export default reactProject('react-19', import.meta.dirname);
