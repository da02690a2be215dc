import { createApp } from 'vue';
import CodeInput from './CodeInput.vue';

createApp(CodeInput).mount('main');
