import { conformance } from '../../../tests/conformance/index.ts';
import { adapterOf } from './adapter.ts';

const files = import.meta.glob('./fixtures/*.vue', { eager: true, import: 'default' });
const fixtures = Object.entries(files).map(([path, made]) => [path.match(/(\w+)\.vue/)[1], made]);

conformance('Vue', adapterOf(Object.fromEntries(fixtures)));
