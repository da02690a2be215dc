import { createApp, h } from 'vue';
import ItemList from './ItemList.vue';
import SignUp from './SignUp.vue';

createApp(() => [h(SignUp), h(ItemList)]).mount('#app');
