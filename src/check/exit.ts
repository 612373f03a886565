// Checks on how a command ended.
import { isWindowsCrash } from '../process/exit.ts';
import type { Exit } from '../process/launcher.ts';
import { type CodeRule, readCodeRule, signalName, signalNumber } from './exit-codes.ts';
import { HELD } from './results.ts';
import type { Expected } from './schema.ts';
import type { Check, CheckInput, CheckResult } from './types.ts';

function exitIn({ exit }: CheckInput): Exit {
  if (!exit) throw new Error('no command has ended by this step. Check it at a `wait` or a `stop`');
  return exit;
}

/** Negative for a signal. */
export function returnCodeOf({ code, signal }: Exit): number {
  const value = code ?? -(signalNumber(signal ?? '') ?? Number.NaN);
  if (Number.isNaN(value)) throw new Error('how the command ended is not known');
  return value;
}

/** The signal that killed the command, or the program that its shell ran. */
export const killerOf = ({ signal, relayed }: Exit): string | undefined => signal ?? relayed;

export const isCrash = (exit: Exit): boolean => killerOf(exit) !== undefined || isWindowsCrash(exit.code);

const hex = (code: number): string => `0x${code.toString(16).toUpperCase()}`;

/** A code of Windows has 32 bits. A rule in negative numbers reads it with a sign, or as the signal that it stands for. */
function codesFor(rule: CodeRule, exit: Exit): number[] {
  if (exit.code === null || !rule.isSigned) return [returnCodeOf(exit)];
  const signal = signalNumber(exit.signal ?? '');
  return [exit.code | 0, ...(signal === undefined ? [] : [-signal])];
}

function accepts(written: string, exit: Exit): boolean {
  const rule = readCodeRule(written);
  return rule !== undefined && codesFor(rule, exit)[rule.excludes ? 'every' : 'some'](rule.accepts);
}

export function describeExit({ code, signal, relayed }: Exit): string {
  if (code !== null && isWindowsCrash(code)) return `crashed with status ${hex(code)}${signal ? ` (${signal})` : ''}`;
  if (signal !== null) return `was killed by ${signal}`;
  if (relayed) return `was killed by ${relayed} (its shell exited with code ${code})`;
  if (code !== null && (code | 0) < 0) return `exited with code ${code | 0} (${hex(code)})`;
  return `exited with code ${code}`;
}

const mismatch = (exit: Exit, wanted: string): CheckResult[] => [
  { kind: 'failed', headline: `the command ${describeExit(exit)}, expected ${wanted}` },
];

/** Whether the rule asks for this crash, rather than merely letting it through as `!=0` does. */
function asksFor(written: string, exit: Exit): boolean {
  const rule = readCodeRule(written);
  if (!rule) return false;
  if (!exit.relayed) return codesFor(rule, exit).some(rule.asksFor);
  const asksForShellCode = rule.accepts(returnCodeOf(exit)) && !rule.accepts(0) && !rule.accepts(1);
  return asksForShellCode || rule.asksFor(returnCodeOf({ code: null, signal: exit.relayed }));
}

export const checkReturnCode: Check<readonly string[]> = (rules, input) => {
  const exit = exitIn(input);
  if (rules.some((rule) => accepts(rule, exit) || asksFor(rule, exit))) return [HELD];
  return mismatch(exit, `${killerOf(exit) ? 'exit code ' : ''}${rules.join(' or ')}`);
};

function diedOf(exit: Exit, written: string): boolean {
  const [killer = '', wanted] = [killerOf(exit), signalName(written)];
  // Also by number, since SIGIOT is SIGABRT. Windows has none for SIGBUS and SIGTRAP.
  return killer === wanted || (signalNumber(killer) ?? Number.NaN) === signalNumber(wanted);
}

export const checkSignal: Check<string> = (written, input) =>
  diedOf(exitIn(input), written) ? [HELD] : mismatch(exitIn(input), `death by ${signalName(written)}`);

export function expectsCrash({ return_code: rules = [], signal }: Expected, exit: Exit): boolean {
  return (signal !== undefined && diedOf(exit, signal)) || rules.some((rule) => asksFor(rule, exit));
}

/** A crash that nothing in `expected` asks for. It lies on the line that said how the command should end. */
export function unexpectedCrash({ return_code: rules = [], signal }: Expected, input: CheckInput): CheckResult[] {
  const exit = exitIn(input);
  const [code, killer] = [returnCodeOf(exit), killerOf(exit)];
  if (!isCrash(exit)) return [];
  if (expectsCrash({ return_code: rules, signal }, exit)) return [];
  const wanted =
    signal === undefined ? rules.length > 0 && `exit code ${rules.join(' or ')}` : `death by ${signalName(signal)}`;
  return [
    {
      kind: 'crashed',
      headline: `the command ${describeExit(exit)}${wanted ? `, expected ${wanted}` : ''}`,
      evidence: [`if that is intended, expect it with "${killer ? `signal: ${killer}` : `return_code: ${hex(code)}`}"`],
      path: [signal === undefined ? 'return_code' : 'signal'],
    },
  ];
}
