// A shell outlives a program that crashes, and exits with 128 plus the signal's number.

import { constants } from 'node:os';
import { resolve } from 'node:path';
import { readAt } from '../io/block-file.ts';
import { statOf } from '../io/stat.ts';
import { KIB } from '../limits.ts';
import { CRASH_SIGNALS } from './exit.ts';
import type { Exit, Launch } from './launcher.ts';
import { findProgram } from './lookup.ts';

/** Scripts end programs by other signals, such as PIPE and TERM, in the ordinary course of things. */
const CRASHES = [...CRASH_SIGNALS, 'SIGKILL'];
const SHELL = /(^|[/ ])(ba|da|z|k|a)?sh( |$)/;
const SCRIPT_BYTES = 64 * KIB;

function textOf(path: string | undefined): string {
  try {
    return path !== undefined && statOf(path)?.isFile() ? readAt(path, 0, SCRIPT_BYTES).toString() : '';
  } catch {
    return '';
  }
}

/** The script that the command runs, if it is a shell or a shell's script. */
function scriptOf({ program, args, cwd, env }: Launch): string | undefined {
  if (SHELL.test(program)) return args.map((arg) => `${arg}\n${textOf(resolve(cwd, arg))}`).join('\n');
  const text = textOf(findProgram(program, { cwd, env, platform: process.platform }));
  return SHELL.test(/^#!(.*)/.exec(text)?.[1] ?? '') ? text : undefined;
}

/** The exit, with the signal that its code stands for. A script that brings the code about itself has not crashed. */
export function withShellCrash(exit: Exit, launch: Launch): Exit {
  if (exit.code === null || exit.code <= 128) return exit;
  const [relayed] =
    Object.entries(constants.signals).find(([name, number]) => exit.code === 128 + number && CRASHES.includes(name)) ??
    [];
  const script = relayed && scriptOf(launch);
  if (!script || new RegExp(String.raw`\b(exit|return)\s+${exit.code}\b`).test(script)) return exit;
  const killsOnPurpose =
    relayed === 'SIGKILL' && /\btimeout\s.*(-s|-k|--signal|--kill)|\bp?kill\b.*\bwait\b/s.test(script);
  return killsOnPurpose ? exit : { ...exit, relayed };
}
