// Cases that find out as they run that they cannot be tested here.

import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { findEntries } from '../io/glob.ts';
import { statOf } from '../io/stat.ts';
import { LIMITS } from '../limits.ts';
import { excerptOf } from '../output/excerpt.ts';
import { mergeEnvironments, variableOf } from '../process/environment.ts';
import { findProgram } from '../process/lookup.ts';
import { type MapTree, mapAt, mapTree, pick } from '../schema/tree.ts';
import type { Case } from '../suite/model.ts';
import { clip } from '../text/format.ts';
import { caseKey } from './case-keys.ts';
import { Failure } from './failure.ts';
import { logsOf } from './logs.ts';
import type { CommandRecord } from './record.ts';
import type { Needs } from './steps/context.ts';
import { withTools } from './tools.ts';

/** Throws a Failure of the kind `skipped` that names all that is missing. */
export async function requirePresent(
  { run, folder, variables }: Needs<'run' | 'folder' | 'variables'>,
  testCase: Case,
): Promise<void> {
  const { tree, spec } = testCase;
  if (!tree.entries.has('requires')) return;
  const skipFor = (missing: readonly string[]): void => {
    if (missing.length > 0) throw Failure.at(spec.at('requires'), 'skipped', `requires ${missing.join(', ')}`);
  };
  // The variables come first, since the rest of the case may use them.
  const onlyEnv = mapTree([['requires', pick(mapAt(tree, 'requires'), ['env'])]], tree.place);
  const names = caseKey(variables, { ...testCase, tree: onlyEnv }, 'requires')?.env ?? [];
  skipFor(
    names
      .filter((name) => !variableOf(variables.environment, name, process.platform))
      .map((name) => `the environment variable ${name}`),
  );

  const { programs = [], files = [] } = caseKey(variables, testCase, 'requires') ?? {};
  const isOwn = (path: string) => resolve(run.workspace, path).startsWith(folder.outputDir + sep);
  if ([...programs, ...files].some(isOwn))
    throw Failure.at(
      spec.at('requires'),
      'error',
      '{output_dir} is still empty when `requires` is looked at, so the case would always be skipped. Name the source of the file',
    );
  const env = withTools(mergeEnvironments(variables.environment, caseKey(variables, testCase, 'env') ?? {}), run.tools);
  const search = { cwd: run.workspace, env, platform: process.platform };
  // One that is there but cannot run is a fault, which its command will name.
  const isInstalled = (name: string) =>
    findProgram(name, search) ??
    findProgram(resolve(run.workspace, name), search) ??
    statOf(resolve(run.workspace, name))?.isFile();
  const missing = programs.filter((name) => !isInstalled(name)).map((name) => `the program ${name}`);
  for (const file of files)
    if (!(await findEntries(file, run.workspace, true)).some(existsSync)) missing.push(`the file ${file}`);
  skipFor(missing);
}

function namesCode(step: MapTree, code: number): boolean {
  const rule = mapAt(step, 'expected').entries.get('return_code');
  return (rule?.kind === 'list' ? rule.items : [rule]).some(
    (item) => item?.kind === 'scalar' && Number(item.text) === code,
  );
}

/** The case's `skip_return_code`, unless its `return_code` names that very code. */
export function skipCodeOf({ spec, tree }: Case): number | undefined {
  const code = spec.value.skip_return_code;
  return code === undefined || namesCode(tree, code) ? undefined : code;
}

/** Throws a Failure of the kind `skipped`, with the command's last line as the reason. */
export async function skipIfAsked(step: MapTree, command: CommandRecord, code: number | undefined): Promise<void> {
  if (code === undefined || command.exit?.code !== code || command.exit.relayed || namesCode(step, code)) return;
  const texts = await Promise.all(logsOf([command]).map((log) => excerptOf([log])));
  const reason = texts.flatMap((text) => text.split(/[\r\n]/)).findLast((line) => line.trim() !== '');
  const said = reason === undefined ? '' : `: ${clip(reason.trim(), LIMITS.evidenceChars)}`;
  throw Failure.at(command.place, 'skipped', `the command exited with code ${code}${said}`);
}
