import { compareCommand } from './compare.ts';
import { runProgram } from './program.ts';

await runProgram(compareCommand('compare-files'));
