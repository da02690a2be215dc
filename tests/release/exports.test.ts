import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { readManifest, root } from '../../scripts/workspace.mjs';
import { checkOut, readFiles } from './checkout.ts';
import { readBuild, reportedNames } from './exports.ts';
import { releases } from './releases.ts';

let builtNames;
beforeAll(() => void (builtNames = readBuild()));

const lacking = (released, today) => released.filter((name) => !today.includes(name));

/** Each way into a package, as in `./dom require types`. */
function waysIn(exports) {
  if (typeof exports === 'string') return [''];
  return Object.entries(exports).flatMap(([key, inner]) =>
    waysIn(inner).map((rest) => `${key} ${rest}`.trim()),
  );
}

describe.each(releases)('$version', ({ commit }) => {
  const checkout = checkOut(commit);

  test.each(readFiles(commit, /^api\/.*\.md$/))(
    'every export in %s is still there, with its members',
    (_path, report) => {
      const released = reportedNames(report);
      expect(released).not.toEqual([]);
      expect(lacking(released, builtNames(/^# (.+)/.exec(report)[1]))).toEqual([]);
    },
  );

  test.each(readFiles(commit, /^(packages\/[^/]+\/)?package\.json$/))(
    'every entry of %s can still be imported or required',
    (path, text) => {
      const today = waysIn(readManifest(join(root, dirname(path))).exports);
      // A lone "default" or "types" may have been split into "import" and "require".
      const split = today.map((way) => way.replace(' import', ''));
      expect(lacking(waysIn(JSON.parse(text).exports), [...today, ...split])).toEqual([]);
    },
  );

  test('every machine still takes its events', async () => {
    const eventsOf = (core) =>
      Object.entries(core)
        .filter(([name]) => name.endsWith('Machine'))
        .flatMap(([name, { events }]) => events.map((type) => `${name} ${type}`))
        .filter((event) => !event.includes(' xstate.'));
    const released = eventsOf(await import(join(checkout.folder, 'packages/core/src/index.ts')));
    expect(released).toContain('viewMachine dismiss');
    expect(lacking(released, eventsOf(await import(join(root, 'dist/core/index.js'))))).toEqual([]);
  });
});

test('an export or a member that has gone is noticed', () => {
  const code = 'function gone(): void;\ninterface View { appear(): void; vanish(): void }';
  const released = reportedNames(`## Exports\n\n\`\`\`ts\n${code}\n\`\`\`\n`);
  expect(lacking(released, builtNames('@keelform/core'))).toEqual(['value gone', 'View.vanish']);
});
