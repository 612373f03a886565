// `create`: writes a case's files into its `{output_dir}`, and nowhere else.
import { lstatSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { createPathFault, partsOf } from '../suite/create-schema.ts';
import type { Case } from '../suite/model.ts';
import { caseKey } from './case-keys.ts';
import { Failure } from './failure.ts';
import type { Needs } from './steps/context.ts';

function createFile(folder: string, way: string, text: string): void {
  const fault = createPathFault(way);
  if (fault !== undefined) throw new Error(`${way} ${fault}`);
  const parts = partsOf(way);
  let path = folder;
  for (const [index, part] of parts.entries()) {
    path = join(path, part);
    const [stats, name] = [lstatSync(path, { throwIfNoEntry: false }), displayPath(path, folder)];
    const isLast = index === parts.length - 1;
    if (stats?.isSymbolicLink())
      throw new Error(`${name} is a link, which \`create\` does not follow. Use another path`);
    if (stats && stats.isDirectory() === isLast)
      throw new Error(`${name} is a ${isLast ? 'folder' : 'file'} already. Use another path`);
    if (!stats && !isLast) mkdirSync(path);
  }
  // A copied file may be read-only.
  rmSync(path, { force: true });
  writeFileSync(path, text, { flag: 'wx' });
}

/** Throws a Failure, or an InputError for a variable that has no value. */
export function createFiles({ folder, variables }: Needs<'folder' | 'variables'>, testCase: Case): void {
  for (const [way, text] of Object.entries(caseKey(variables, testCase, 'create') ?? {})) {
    try {
      createFile(folder.outputDir, variables.scope.expand(way), text);
    } catch (error) {
      throw Failure.at(testCase.spec.at('create', way), 'error', `cannot create ${way}: ${messageOf(error)}`);
    }
  }
}
