import { render } from 'svelte/server';
import Page from './fixtures/Page.svelte';

export default async () => (await render(Page)).body;
