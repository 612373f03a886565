import { resolve } from 'node:path';
import { displayPath, isInside } from '../io/paths.ts';
import { DEFAULT_OUTPUT_DIR } from '../output/layout.ts';
import { quoteCommand } from '../process/words.ts';
import type { Case } from '../suite/model.ts';
import type { RunContext } from './context.ts';

/** A longer list of files and cases is not repeated for every case that passes. */
const SHORT_RUN_WORDS = 40;

/** A value that starts with a dash must be joined to its flag. */
function option(flag: string, longFlag: string, value: string): string[] {
  return value.startsWith('-') ? [`${longFlag}=${value}`] : [flag, value];
}

function fileArgument(path: string, workspace: string): string {
  const file = displayPath(path, isInside(workspace, path) ? workspace : process.cwd());
  return file.startsWith('-') ? `./${file}` : file;
}

function caseOptions(name: string | undefined, { options }: RunContext): string[] {
  const workspace = resolve(options.workspace);
  return [
    ...(workspace === process.cwd() ? [] : option('-w', '--workspace', displayPath(workspace))),
    ...(name === undefined ? [] : option('-t', '--test-case', name)),
    ...Object.entries(options.variables).flatMap(([name, value]) => ['--var', `${name}=${value}`]),
  ];
}

/** The command that accepts one case's results from this run. With a zip's path after it, it takes them from that. */
export function acceptCommand({ id }: Case, run: RunContext): string {
  const { workspace, outputDir } = run.options;
  const folder = displayPath(resolve(workspace, outputDir), resolve(workspace));
  const output = folder === DEFAULT_OUTPUT_DIR ? [] : option('--output-dir', '--output-dir', folder);
  return quoteCommand(['cli-test', 'accept', ...caseOptions(id, run), ...output]);
}

/**
 * The command that runs one case again from the current folder, with the options that bear on its verdict.
 * In a shuffled run those before it bear on that too, so it repeats the whole run.
 */
export function rerunCommand({ filesToLoad, selector }: Case, run: RunContext, hasFailed: boolean): string {
  const { options, shuffle } = run;
  const sameRun = shuffle && (hasFailed || shuffle.sameRun.length <= SHORT_RUN_WORDS) ? shuffle.sameRun : undefined;
  return quoteCommand([
    'cli-test',
    'run',
    ...(sameRun ?? filesToLoad.map((path) => fileArgument(path, resolve(options.workspace)))),
    ...caseOptions(sameRun ? undefined : selector, run),
    ...Object.entries(options.resources).flatMap(([pool, units]) => ['--resource', `${pool}=${units}`]),
    ...(shuffle ? [`--shuffle=${shuffle.seed}`] : []),
    ...(options.timeoutScale === 1 ? [] : ['--timeout-scale', String(options.timeoutScale)]),
    ...(options.repeat > 1 ? ['--repeat', String(options.repeat)] : []),
    ...(options.strict ? ['--strict'] : []),
  ]);
}
