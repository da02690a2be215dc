// Builds one app for production and serves it. Each app's `npm start` comes here, once set up.
import { exitWith, run, runOrFail, SetupError } from '../../scripts/programs.mjs';
import { apps, settingsOf } from './apps.ts';

await exitWith(async () => {
  const [name = ''] = process.argv.slice(2);
  const app = apps[name];
  if (!app) throw new SetupError(`No app "${name}". Use: ${Object.keys(apps).join(', ')}.`);
  const port = Number(process.env.PORT || 3000);
  if (!Number.isInteger(port) || port < 1 || port > 65535) {
    throw new SetupError(`PORT must be a number from 1 to 65535, but got "${process.env.PORT}".`);
  }
  const settings = settingsOf(app, port);
  await runOrFail('node', app.build, settings);
  console.log(`\nThe form is at ${settings.env.ORIGIN}/edit`);
  return run('node', app.serve, settings);
});
