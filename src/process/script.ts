import { writeFileSync } from 'node:fs';
import { win32 } from 'node:path';
import { messageOf } from '../errors.ts';
import { batchText, cmdCommand } from './cmd.ts';
import type { Command, Environment } from './launcher.ts';
import { findProgram, type Search } from './lookup.ts';
import { StartError } from './start-error.ts';
import { splitCommand } from './words.ts';

interface ScriptRequest {
  readonly script: string;
  /** A name from SHELLS, or a command line with {0} for the script's file. */
  readonly shell?: string | undefined;
  readonly pathWithoutExtension: string;
  readonly env: Environment;
  readonly platform?: NodeJS.Platform;
}

// With -Command in place of -File, every failure would become exit code 1.
const POWERSHELL_OPTIONS = '-NoLogo -NoProfile -NonInteractive -ExecutionPolicy Bypass -File {0}';

const SHELLS = new Map([
  ['bash', 'bash --noprofile --norc -eo pipefail {0}'],
  ['sh', 'sh -e {0}'],
  ['pwsh', `pwsh ${POWERSHELL_OPTIONS}`],
  ['powershell', `powershell ${POWERSHELL_OPTIONS}`],
  ['cmd', 'cmd /D /E:ON /V:OFF /C CALL {0}'],
  ['python', 'python {0}'],
  ['node', 'node {0}'],
]);

/** What is wrong with a value of `shell`, if anything. */
export function shellProblem(shell: string): string | undefined {
  if (SHELLS.has(shell) || shell.includes('{0}')) return undefined;
  return `must be one of ${[...SHELLS.keys()].join(', ')}, or a command with {0} for the script, such as "perl {0}"`;
}

/** Writes a `run` script to a file, and gives the command that runs it. Throws a StartError. */
export function scriptCommand(request: ScriptRequest): Command {
  const { script, pathWithoutExtension, env, platform = process.platform } = request;
  const search = { cwd: process.cwd(), env, platform };
  const shell = request.shell ?? defaultShell(search);
  const problem = shellProblem(shell);
  if (problem !== undefined) throw new StartError(shell, `the shell ${problem}`);

  const [name = '', ...args] = splitCommand(SHELLS.get(shell) ?? shell, platform);
  const { extension, text } = scriptFile(name, script);
  const file = pathWithoutExtension + extension;
  try {
    // It may be the program itself, as in `shell: "{0}"`.
    writeFileSync(file, text, { mode: 0o755 });
  } catch (error) {
    throw new StartError(name, `its script could not be saved (${messageOf(error)})`);
  }
  if (shell === 'cmd' && platform === 'win32') return cmdCommand('call', [file], env);
  const fill = (word: string) => word.replaceAll('{0}', () => file);
  const program = shell === 'python' || shell === 'node' ? interpreter(shell, search) : fill(name);
  return { program, args: args.map(fill) };
}

function defaultShell(search: Search): string {
  if (search.platform === 'win32') return findProgram('pwsh', search) ? 'pwsh' : 'powershell';
  return findProgram('bash', search) ? 'bash' : 'sh';
}

export function interpreter(name: 'python' | 'node', search: Search): string {
  if (findProgram(name, search)) return name;
  return name === 'python' ? 'python3' : process.execPath;
}

function scriptFile(program: string, script: string): { extension: string; text: string } {
  switch (win32.basename(program.toLowerCase(), '.exe')) {
    case 'bash':
    case 'sh':
      return { extension: '.sh', text: script };
    case 'pwsh':
    case 'powershell':
      // Without the byte-order mark, Windows PowerShell reads the file in the ANSI code page.
      return {
        extension: '.ps1',
        text: `\ufeff$ErrorActionPreference = 'Stop'\n${script}\nif (Test-Path variable:LASTEXITCODE) { exit $LASTEXITCODE }\n`,
      };
    case 'cmd':
      return { extension: '.cmd', text: batchText(script) };
    case 'python':
    case 'python3':
      return { extension: '.py', text: script };
    case 'node':
      // A plain .js file would take its kind from whichever package.json lies above the output folder.
      return { extension: /^(import|export)[\s{*'"]/m.test(script) ? '.mjs' : '.cjs', text: script };
    default:
      return { extension: '', text: script };
  }
}
