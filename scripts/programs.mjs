import { spawn } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { constants as system } from 'node:os';
import { delimiter, join } from 'node:path';

const windows = process.platform === 'win32';
const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** A failure whose message is all the reader needs, so it is printed without a stack. */
export class SetupError extends Error {}

export function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The full path of the first of `names` that is on PATH. */
export function which(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const endings = windows ? ['.exe', '.cmd'] : [''];
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((end) => join(folder, name + end))))
    .find(isProgram);
}

/** Windows starts a `.cmd` file only through a shell, which takes one quoted line. */
function start(program, args, options) {
  const path = windows ? (which(program) ?? program) : program;
  if (!path.endsWith('.cmd')) return spawn(path, args, options);
  const line = [path, ...args].map((word) => `"${word.replaceAll('"', '""')}"`).join(' ');
  return spawn(line, { ...options, shell: true });
}

/**
 * Runs a program in this terminal and resolves with its exit code. A signal to this process goes
 * on to the program, and ends this process once the program has gone.
 */
export function run(program, args, options = {}) {
  return new Promise((resolve, reject) => {
    const child = start(program, args, { stdio: 'inherit', ...options });
    let stoppedBy;
    const forward = (signal) => {
      stoppedBy = signal;
      child.kill(signal);
    };
    for (const signal of stopSignals) process.on(signal, forward);
    child.on('error', (error) => reject(new SetupError(`Cannot run ${program}: ${error.message}`)));
    child.on('close', (code, signal) => {
      for (const each of stopSignals) process.off(each, forward);
      if (stoppedBy) process.exit(128 + system.signals[stoppedBy]);
      resolve(code ?? 128 + system.signals[signal]);
    });
  });
}

/** Like `run`, for a step that the rest depends on. */
export async function runOrFail(program, args, options) {
  const code = await run(program, args, options);
  if (code !== 0) throw new SetupError(`"${[program, ...args].join(' ')}" exited with ${code}.`);
}

/** Runs a program and resolves with what it printed. A failure carries that output. */
export function capture(program, args, options = {}) {
  return new Promise((resolve, reject) => {
    const child = start(program, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
    let output = '';
    let errors = '';
    child.stdout.setEncoding('utf8').on('data', (text) => (output += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (errors += text));
    child.on('error', (error) => reject(new SetupError(`Cannot run ${program}: ${error.message}`)));
    child.on('close', (code, signal) => {
      if (code === 0) return resolve(output.trim());
      const line = [program, ...args].join(' ');
      reject(new SetupError(`"${line}" exited with ${code ?? signal}.\n${output}${errors}`));
    });
  });
}

/** Runs a script's body, and exits with the code that it returns. */
export async function exitWith(main) {
  try {
    process.exitCode = await main();
  } catch (error) {
    console.error(error instanceof SetupError ? error.message : error);
    process.exitCode = 1;
  }
}
