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
const WRAPPER = /(^|\/)(env|g?timeout|time|nice|ionice|nohup|setsid|stdbuf|taskset|flock|sudo)$/;
const SCRIPT_BYTES = 64 * KIB;

function textOf(path: string | undefined): string {
  try {
    return path !== undefined && statOf(path)?.isFile() ? readAt(path, 0, SCRIPT_BYTES).toString() : '';
  } catch {
    return '';
  }
}

/** The script that the command runs, without comments. A shell may stand behind a wrapper such as `env` or `timeout`. */
function scriptOf({ program, args, cwd, env }: Launch): string | undefined {
  const words = WRAPPER.test(program) ? args : [program];
  const texts = words.some((word) => SHELL.test(word))
    ? args.flatMap((arg) => [arg, textOf(resolve(cwd, arg))])
    : words
        .map((word) => textOf(findProgram(word, { cwd, env, platform: process.platform })))
        .filter((text) => SHELL.test(/^#!(.*)/.exec(text)?.[1] ?? ''));
  return texts.length === 0
    ? undefined
    : texts
        .join('\n')
        .replace(/(^|\s)#.*/g, '')
        .trim();
}

/** Whether the code may well be the script's own, or that of a program that has taken the shell's place. */
function explains(script: string, code: number, signal: string): boolean {
  const namesCode = new RegExp(String.raw`\b(exit|return)\W{1,3}${code}\b`).test(script);
  const computesCode = /\bexit\s+"?\$/.test(script) && !/\$\?|PIPESTATUS/.test(script);
  const kills = signal === 'SIGKILL' && /\btimeout\s.*(-s|-k|--signal|--kill)|\bp?kill\b.*\bwait\b/s.test(script);
  return namesCode || computesCode || kills || /(^|\n)\s*exec\s+[^\s<>\d][^\n]*$/.test(script);
}

/** The exit, with the signal that its code stands for. */
export function withShellCrash(exit: Exit, launch: Launch): Exit {
  const { code } = exit;
  if (code === null || code <= 128) return exit;
  const [relayed] =
    Object.entries(constants.signals).find(([name, number]) => code === 128 + number && CRASHES.includes(name)) ?? [];
  const script = relayed && scriptOf(launch);
  return !script || explains(script, code, relayed) ? exit : { ...exit, relayed };
}
