import { createForm, createView } from '@keelform/core';
import * as v from 'valibot';

export function createScreen() {
  return { view: createView(), form: createForm({ schema: v.object({ note: v.string() }) }) };
}

/** Each question waits in `window.questions` for the test to answer it. */
window.questions = [];
export const ask = () => new Promise((resolve) => window.questions.push(resolve));
