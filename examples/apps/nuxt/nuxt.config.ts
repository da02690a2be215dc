import { defineNuxtConfig } from 'nuxt/config';

export default defineNuxtConfig({
  compatibilityDate: '2026-12-01',
  telemetry: false,
  devtools: { enabled: false },
  sourcemap: false,
  css: ['@keelform/example-event/style.css'],
  app: { head: { title: 'Keelform with Nuxt', htmlAttrs: { lang: 'en' } } },
});
