import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme-without-fonts';
import StateChart from './StateChart.vue';
import './style.css';

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) => void app.component('StateChart', StateChart),
} satisfies Theme;
