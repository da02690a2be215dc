import { mount } from 'svelte';
import { byId } from '../../shell/client/index.ts';
import Items from './Items.svelte';
import SignUp from './SignUp.svelte';

for (const part of [SignUp, Items]) mount(part, { target: byId('app') });
