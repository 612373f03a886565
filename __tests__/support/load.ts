import { basename } from 'node:path';
import { parseOptions } from '../../src/engine/options.ts';
import { loadSuite } from '../../src/suite/load.ts';
import { sandbox } from './sandbox.ts';

/** Loads the first of the files; a lone text is `cases.yaml`. */
export function load(files, options = {}) {
  const all = typeof files === 'string' ? { 'cases.yaml': files } : files;
  return loadSuite(parseOptions({ cases: [Object.keys(all)[0]], workspace: sandbox(all), ...options }));
}

export async function specs(files, options) {
  return (await load(files, options)).cases.map(({ spec }) => spec.value);
}

/** The faults as `file:line: message`, with the file's base name. */
export async function faults(files, options) {
  const error = await load(files, options).then(
    () => new Error('the files loaded'),
    (thrown) => thrown,
  );
  if (!error.problems) throw error;
  return error.problems.map(({ file, line, message }) => (file ? `${basename(file)}:${line}: ${message}` : message));
}
