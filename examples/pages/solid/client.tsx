import { render } from '@solidjs/web';
import { byId } from '../../shell/client/index.ts';
import { Items } from './items.tsx';
import { SignUp } from './sign-up.tsx';

render(() => [<SignUp />, <Items />], byId('app'));
