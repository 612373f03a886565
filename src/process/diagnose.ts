// Why a command cannot start, in words that name the cure. Shared by all launchers.
import { basename } from 'node:path';
import { sum } from '../collections.ts';
import { codeOf, messageOf } from '../errors.ts';
import { readAt } from '../io/block-file.ts';
import { statOf } from '../io/stat.ts';
import type { Launch } from './launcher.ts';
import { findProgram, firstProgram, isBareName, placesOf, type Search, whyNoProgram } from './lookup.ts';
import { StartError } from './start-error.ts';

/** As much of a `#!` line as Linux reads. */
const HEAD_BYTES = 256;

/** These read the rest of the line themselves, and take a carriage return for white space. */
const TOLERATES_CRLF = /\b(perl|ruby)\S*[ \t]+-|\benv[ \t]+-S/;

/**
 * Throws a StartError for what can be seen beforehand. Afterwards is too late: `env` and cmd.exe start
 * well and then exit with a code that a case might expect.
 */
export function checkLaunch(launch: Launch, platform: NodeJS.Platform = process.platform): void {
  const { program, cwd, env } = launch;
  const reason =
    nulProblem(launch) ?? folderProblem(cwd) ?? inputProblem(launch) ?? programProblem(launch, { cwd, env, platform });
  if (reason !== undefined) throw new StartError(program, reason);
}

/** For a launch that passed checkLaunch, and that the system refused all the same. */
export function startErrorFor({ program, args }: Launch, error: unknown): StartError {
  const code = codeOf(error);
  if (code === 'E2BIG' || code === 'ENAMETOOLONG') {
    const bytes = sum(args.map((arg) => Buffer.byteLength(arg)));
    return new StartError(
      program,
      `its arguments (${bytes} bytes) and environment are too long for the system. Pass the data in a file or on stdin`,
    );
  }
  if (code === 'ENOENT') {
    return new StartError(program, 'the loader that it names is missing. Build it for this system and its C library');
  }
  return new StartError(program, messageOf(error));
}

function nulProblem({ program, args, env }: Launch): string | undefined {
  const cure = 'holds a NUL character, which no system can pass on. Remove it, or send the data on stdin';
  if (program.includes('\0')) return `its name ${cure}`;
  const index = args.findIndex((arg) => arg.includes('\0'));
  if (index >= 0) return `argument ${index + 1} ${cure}`;
  const variable = Object.keys(env).find((name) => name.includes('\0') || env[name]?.includes('\0'));
  return variable === undefined ? undefined : `the variable ${JSON.stringify(variable)} ${cure}`;
}

function folderProblem(cwd: string): string | undefined {
  const stats = statOf(cwd);
  if (stats?.isDirectory()) return undefined;
  return `its working folder ${cwd} ${stats ? 'is a file' : 'does not exist'}. Correct "cwd", or create the folder first`;
}

function inputProblem({ stdin }: Launch): string | undefined {
  if (stdin.kind !== 'file') return undefined;
  const stats = statOf(stdin.path);
  if (stats?.isFile() || stats?.isCharacterDevice()) return undefined;
  // Opening it would block every case until something writes to it.
  if (stats?.isFIFO()) return `its input ${stdin.path} is a pipe. Read it in a \`run\` script, with <`;
  return `its input ${stdin.path} ${stats ? 'is not a file' : 'does not exist'}. Correct "stdin_file", or create the file first`;
}

function programProblem({ program, args }: Launch, search: Search): string | undefined {
  const { platform } = search;
  const places = placesOf(program, search);
  const file = firstProgram(places, search);
  if (file === undefined) return whyNoProgram(places, platform, isBareName(program, platform) ? 'on PATH' : 'exists');
  if (platform !== 'win32') return firstLineProblem(headOf(file), search);
  if (/\.(bat|cmd)$/i.test(file) && args.some((arg) => /[\r\n]/.test(arg))) {
    return 'a batch file cannot take an argument with a line break. Pass the text in a file or on stdin';
  }
  return undefined;
}

function firstLineProblem(head: string | undefined, search: Search): string | undefined {
  if (head === undefined) return undefined;
  if (head.startsWith('\ufeff#!')) return 'a byte-order mark hides its #! line. Save it as UTF-8 without the mark';
  // The C library would hand such a file to sh, and the empty one that a failed build left would pass.
  if (head === '') return 'the file is empty. Build it again';
  if (!head.startsWith('#!')) {
    return head.includes('\0') ? undefined : 'it is a text file with no #! line. Add one, such as "#!/bin/sh"';
  }
  const [line = ''] = head.slice(2).split('\n');
  if (line.endsWith('\r') && !TOLERATES_CRLF.test(line)) {
    return 'its #! line ends in CRLF. Save it with LF line ends, and keep them with "eol=lf" in .gitattributes';
  }
  const [interpreter = '', argument = ''] = line.trim().split(/[ \t]+/);
  const needed =
    basename(interpreter) === 'env' && /^[^-=][^=]*$/.test(argument) ? [interpreter, argument] : [interpreter];
  const missing = needed.find((name) => name !== '' && findProgram(name, search) === undefined);
  if (missing === undefined) return undefined;
  return `the interpreter ${missing} of its #! line is missing. Install it, or correct the line`;
}

function headOf(file: string): string | undefined {
  try {
    return readAt(file, 0, HEAD_BYTES).toString();
  } catch {
    // A program can be runnable without being readable.
    return undefined;
  }
}
