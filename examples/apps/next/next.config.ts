import type { NextConfig } from 'next';

const cacheComponents = process.env.CACHE_COMPONENTS === '1';

export default {
  cacheComponents,
  distDir: cacheComponents ? '.next/cache-components' : '.next/plain',
  typescript: { ignoreBuildErrors: true },
} satisfies NextConfig;
