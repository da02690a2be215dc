import { startGallery } from './shell/server/gallery.ts';

export { startGallery, type Gallery, type GalleryOptions } from './shell/server/gallery.ts';

const DEFAULT_PORT = 5173;

async function main(setting: string | undefined): Promise<void> {
  if (setting && !(/^\d+$/.test(setting) && Number(setting) < 65536)) {
    throw new Error(`PORT must be a number from 0 to 65535, but got "${setting}".`);
  }
  const port = setting ? Number(setting) : DEFAULT_PORT;
  const gallery = await startGallery({ port, watch: true }).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    if (setting) throw new Error(`Port ${port} is busy. Set PORT to another one, or unset it.`);
    return startGallery({ watch: true });
  });
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => void gallery.close().finally(() => process.exit()));
  }
  console.log(`The Keelform gallery is at ${gallery.url}`);
}

if (import.meta.main) {
  await main(process.env.PORT).catch((error: unknown) => {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  });
}
