import { bindForm } from '@keelform/dom';
import { createApp, h, onMounted, onUnmounted, shallowRef } from 'vue';
import { createRouter, createWebHistory, RouterLink, RouterView } from 'vue-router';
import { ask, createScreen } from './screen.js';
import { useLeaveGuard } from './vue-router.ts';

const Edit = {
  setup() {
    const { form, view } = createScreen();
    const element = shallowRef();
    useLeaveGuard(form, view, ask);
    onMounted(() => bindForm(element.value, form));
    onUnmounted(form.dispose);
    return () =>
      h('form', { ref: element }, [
        h('input', { name: 'note' }),
        h('button', 'Save'),
        h(RouterLink, { to: '/' }, () => 'Home'),
      ]);
  },
};

const routes = [
  { path: '/', component: { render: () => h(RouterLink, { to: '/edit' }, () => 'Edit') } },
  { path: '/edit', component: Edit },
];
createApp(RouterView)
  .use(createRouter({ history: createWebHistory(), routes }))
  .mount('main');
