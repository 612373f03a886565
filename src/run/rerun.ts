import { displayPath, isInside } from '../io/paths.ts';
import { quoteCommand } from '../process/words.ts';
import type { Case } from '../suite/model.ts';
import type { RunContext } from './context.ts';

/** A value that starts with a dash must be joined to its flag. */
function option(flag: string, longFlag: string, value: string): string[] {
  return value.startsWith('-') ? [`${longFlag}=${value}`] : [flag, value];
}

function fileArgument(path: string, workspace: string): string {
  const file = displayPath(path, isInside(workspace, path) ? workspace : process.cwd());
  return file.startsWith('-') ? `./${file}` : file;
}

/** The command that runs one case again from the current folder, with the options that bear on its verdict. */
export function rerunCommand({ filesToLoad, selector }: Case, { workspace, options }: RunContext): string {
  return quoteCommand([
    'cli-test',
    'run',
    ...filesToLoad.map((path) => fileArgument(path, workspace)),
    ...(workspace === process.cwd() ? [] : option('-w', '--workspace', displayPath(workspace))),
    ...option('-t', '--test-case', selector),
    ...Object.entries(options.variables).flatMap(([name, value]) => ['--var', `${name}=${value}`]),
    ...(options.repeat > 1 ? ['--repeat', String(options.repeat)] : []),
    ...(options.strict ? ['--strict'] : []),
  ]);
}
