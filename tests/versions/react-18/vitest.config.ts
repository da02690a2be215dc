import { reactProject } from '../react.ts';

export default reactProject('react-18', import.meta.dirname);
