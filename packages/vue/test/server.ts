import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import Page from './fixtures/Page.vue';

export default () => renderToString(createSSRApp(Page));
