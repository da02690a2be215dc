// A process of its own, because Playwright needs the workspace's Node.
import { ensureBrowsers } from './browsers.mjs';
import { exitWith } from './programs.mjs';

await exitWith(() => ensureBrowsers(process.argv.slice(2)));
