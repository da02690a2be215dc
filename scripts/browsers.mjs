import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { isProgram, runOrFail, SetupError, which } from './programs.mjs';

const require = createRequire(import.meta.url);

const engines = {
  chromium: {
    setting: 'KEELFORM_CHROMIUM',
    names: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    places: () => [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      require('playwright').chromium.executablePath(),
    ],
    debian: ['chromium'],
  },
  firefox: {
    setting: 'KEELFORM_FIREFOX',
    names: ['firefox-esr', 'firefox'],
    places: () => [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
    debian: ['firefox-esr'],
  },
  webkit: {
    setting: 'KEELFORM_WEBKIT_DRIVER',
    names: ['WebKitWebDriver'],
    places: () => [],
    helpers: ['Xvfb'],
    debian: ['webkit2gtk-driver', 'xvfb'],
  },
};

export const engineNames = Object.keys(engines);

/** Keeps Chromium from calling home while it runs tests. */
export const chromiumArgs = ['--disable-background-networking', '--disable-component-update'];

function locate(engine) {
  const { setting, names, places, helpers = [] } = engines[engine];
  const chosen = process.env[setting];
  if (chosen && !isProgram(chosen)) {
    throw new SetupError(`${setting} is "${chosen}", which is not a program. Correct or unset it.`);
  }
  if (!helpers.every((helper) => which(helper))) return undefined;
  return chosen || (which(...names) ?? places().find(isProgram));
}

/** The path of an engine's program: from its setting, else PATH, else where installers put it. */
export function findBrowser(engine) {
  const path = locate(engine);
  if (path) return path;
  const { setting, debian } = engines[engine];
  throw new SetupError(
    `Cannot find ${engine}. Install it (on Debian: ${debian.join(' ')}), or set ${setting} to its path.`,
  );
}

export const findChromium = () => findBrowser('chromium');

async function canUseApt() {
  if (process.getuid?.() !== 0 || !which('apt-get')) return false;
  // Ubuntu has apt too, but its browser packages are stubs that need snap.
  return /^ID=debian$/m.test(await readFile('/etc/os-release', 'utf8').catch(() => ''));
}

/** Installs those of the engines that are missing, and fails if one still is. */
export async function ensureBrowsers(wanted) {
  const missing = wanted.filter((engine) => !locate(engine));
  if (missing.length > 0 && (await canUseApt())) {
    const packages = missing.flatMap((engine) => engines[engine].debian);
    console.log(`No ${missing.join(' or ')} found. Installing with apt: ${packages.join(' ')}`);
    const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
    await runOrFail('apt-get', ['update', '-qq'], options);
    await runOrFail(
      'apt-get',
      ['install', '-qqy', '--no-install-recommends', ...packages],
      options,
    );
  } else if (missing.includes('chromium')) {
    console.log("No chromium found. Downloading one with Playwright's installer.");
    const installer = join(dirname(require.resolve('playwright/package.json')), 'cli.js');
    await runOrFail(process.execPath, [installer, 'install', '--no-shell', 'chromium']).catch(
      (error) => console.error(error.message),
    );
  }
  wanted.forEach(findBrowser);
}
