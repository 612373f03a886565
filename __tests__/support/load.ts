import { basename } from 'node:path';
import { parseOptions } from '../../src/engine/options.ts';
import { loadSuite } from '../../src/suite/load.ts';
import { caseSchema } from '../../src/suite/schema.ts';
import { resolveTree } from '../../src/suite/validate.ts';
import { Scope } from '../../src/suite/variables.ts';
import { sandbox } from './sandbox.ts';

/** Loads the first of the files; a lone text is `cases.yaml`. */
export function load(files, options = {}) {
  const all = typeof files === 'string' ? { 'cases.yaml': files } : files;
  return loadSuite(parseOptions({ cases: [Object.keys(all)[0]], workspace: sandbox(all), ...options }));
}

/** All keys of a case, with the variables that are known before the run. */
export const specOf = ({ tree, variables }) => resolveTree(caseSchema, tree, new Scope(variables).expand).value;

export async function specs(files, options) {
  return (await load(files, options)).cases.map(specOf);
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
