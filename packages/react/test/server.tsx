import { version } from 'react';
import { renderToString } from 'react-dom/server';
import { Page } from './fixtures.tsx';

/** The page's HTML. A warning fails it, and so does another React than the one that is named. */
export function renderQuietly(expected = version) {
  if (version !== expected) throw new Error(`Expected React ${expected}, but got ${version}.`);
  const { error } = console;
  const warnings = [];
  console.error = (message) => warnings.push(message);
  try {
    const html = renderToString(<Page />);
    if (warnings.length) throw new Error(warnings.join('\n'));
    return html;
  } finally {
    console.error = error;
  }
}

export default () => renderQuietly();
