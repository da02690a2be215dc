import { engineNames } from './browsers.mjs';
import { SetupError } from './programs.mjs';
import { listSuites } from './workspace.mjs';

/** The engines that the dom tests run in. Chromium is always one: other tests need it too. */
export function chosenEngines() {
  const names = (process.env.KEELFORM_ENGINES ?? '').split(/[\s,]+/).filter(Boolean);
  const unknown = names.find((name) => !engineNames.includes(name));
  if (unknown) {
    throw new SetupError(`KEELFORM_ENGINES names "${unknown}". Use: ${engineNames.join(', ')}.`);
  }
  return [...new Set(['chromium', ...names])];
}

function isOn(setting) {
  const value = process.env[setting] || '0';
  if (value === '0' || value === '1') return value === '1';
  throw new SetupError(`${setting} is "${value}". Use 1 or 0.`);
}

export const wantsInstallTests = () => isOn('KEELFORM_INSTALL_TESTS');

export const wantsAllSuites = () => isOn('KEELFORM_ALL_SUITES');

/** The suites that this run neither installs nor runs. */
export const suitesLeftOut = () =>
  wantsAllSuites() ? [] : listSuites().filter(({ ciOnly }) => ciOnly);
