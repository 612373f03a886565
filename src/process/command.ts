import { isAbsolute, resolve, sep } from 'node:path';
import { cmdCommand } from './cmd.ts';
import type { Command, Environment } from './launcher.ts';
import { findProgram, firstProgram, isBareName, placesOf, type Search, whyNoProgram } from './lookup.ts';
import { StartError } from './start-error.ts';
import { quoteCommand } from './words.ts';

interface CommandRequest {
  /** The program's name, then its arguments. */
  readonly words: readonly string[];
  readonly workspace: string;
  readonly cwd: string;
  readonly env: Environment;
  readonly platform?: NodeJS.Platform;
}

// The ones that cli-test-framework hands to a shell.
const POSIX_BUILT_INS = new Set(['echo', 'cd', 'pwd', 'export', 'source']);
const WINDOWS_BUILT_INS = new Set('dir type copy del ren cd md rd set cls move'.split(' '));

// cmd's echo prints the quotes that keep an argument text, obeys "off" and "/?", and loses what its code page lacks.
const WINDOWS_ECHO = String.raw`process.stdout.write(process.argv.slice(1).join(' ') + '\r\n')`;

/** What to start for a step's `command` and `args`. Throws a StartError if there is no such program. */
export function resolveCommand(request: CommandRequest): Command {
  const { words, workspace, cwd, env, platform = process.platform } = request;
  const search = { cwd, env, platform };
  const [name = '', ...written] = words;
  if (name === '') throw new StartError(name, 'the command is empty. Name a program');
  if (/^\w+=[^/\\]*$/.test(name))
    throw new StartError(name, 'no shell runs a `command`. Set variables under `env`, or write `run`');
  const args = written.map((arg) => anchored(arg, workspace, platform));
  return builtIn(name, args, search) ?? { program: locate(name, workspace, search), args };
}

/** Joins as Python's pathlib does: `..` stays, since the workspace may be behind a link. */
function anchored(arg: string, workspace: string, platform: NodeJS.Platform): string {
  const [first, ...rest] = arg.split(platform === 'win32' ? /[\\/]/ : '/');
  if (rest.length === 0 || (first !== '.' && first !== '..')) return arg;
  const tail = [first, ...rest].filter((part) => part !== '' && part !== '.').join(sep);
  return tail === '' || workspace.endsWith(sep) ? workspace + tail : workspace + sep + tail;
}

function builtIn(name: string, args: readonly string[], search: Search): Command | undefined {
  const { env, platform } = search;
  if (platform === 'win32') {
    if (name.toLowerCase() === 'echo') return { program: process.execPath, args: ['-e', WINDOWS_ECHO, '--', ...args] };
    return WINDOWS_BUILT_INS.has(name.toLowerCase()) ? cmdCommand(name, args, env) : undefined;
  }
  if (!POSIX_BUILT_INS.has(name)) return undefined;
  if (name === 'echo' && everyEchoAgrees(args) && findProgram('/bin/echo', search))
    return { program: '/bin/echo', args };
  return { program: '/bin/sh', args: ['-c', quoteCommand([name, ...args], platform)] };
}

/** They differ only in options and in backslashes. */
function everyEchoAgrees(args: readonly string[]): boolean {
  return !args[0]?.startsWith('-') && !args.some((arg) => arg.includes('\\'));
}

function locate(name: string, workspace: string, search: Search): string {
  const { cwd, platform } = search;
  const onPath = isBareName(name, platform) ? placesOf(name, search) : [];
  const installed = firstProgram(onPath, search);
  // The bare name stays, because programs print the name they were called by: "ls: cannot access".
  if (installed !== undefined) return platform === 'win32' ? installed : name;

  const nearby = [resolve(workspace, name), resolve(cwd, name)];
  const local = firstProgram(nearby, search);
  if (local !== undefined) return local;

  const folders = [...new Set([workspace, cwd])].join(' or ');
  const searched = isAbsolute(name) ? 'exists' : `${onPath.length > 0 ? 'on PATH or ' : ''}in ${folders}`;
  throw new StartError(name, whyNoProgram([...onPath, ...nearby], platform, searched));
}
