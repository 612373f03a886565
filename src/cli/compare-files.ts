import { compareCommand } from './compare.ts';
import { runProgram } from './program.ts';

export function main(keepCode: () => void): Promise<void> {
  return runProgram(compareCommand('compare-files').hook('postAction', keepCode));
}
