// Checks on how a command ended.
import type { Exit } from '../process/launcher.ts';
import { isWindowsCrash, readCodeRule, signalName, signalNumber } from './exit-codes.ts';
import { HELD } from './results.ts';
import type { Expected } from './schema.ts';
import type { Check, CheckInput, CheckResult } from './types.ts';

function exitIn({ exit }: CheckInput): Exit {
  if (!exit) throw new Error('no command has ended by this step. Check it at a `wait` or a `stop`');
  return exit;
}

/** Negative for a signal. */
export function returnCodeOf({ code, signal }: Exit): number {
  const value = signal === null ? code : -(signalNumber(signal) ?? Number.NaN);
  if (value === null || Number.isNaN(value)) throw new Error('how the command ended is not known');
  return value;
}

/** The signal that killed the command, or the program that its shell ran. */
export const killerOf = ({ signal, relayed }: Exit): string | undefined => signal ?? relayed;

export function describeExit({ code, signal, relayed }: Exit): string {
  if (signal !== null) return `was killed by ${signal}`;
  if (relayed) return `was killed by ${relayed} (its shell exited with code ${code})`;
  if (code !== null && isWindowsCrash(code)) return `crashed with status 0x${code.toString(16).toUpperCase()}`;
  return `exited with code ${code}`;
}

const mismatch = (exit: Exit, wanted: string): CheckResult[] => [
  { kind: 'failed', headline: `the command ${describeExit(exit)}, expected ${wanted}` },
];

/** Whether the rule asks for this crash, rather than merely letting it through as `!=0` does. */
function asksFor(written: string, exit: Exit): boolean {
  const rule = readCodeRule(written);
  if (!rule) return false;
  if (!exit.relayed) return rule.asksFor(returnCodeOf(exit));
  const asksForShellCode = rule.accepts(returnCodeOf(exit)) && !rule.accepts(0) && !rule.accepts(1);
  return asksForShellCode || rule.asksFor(returnCodeOf({ code: null, signal: exit.relayed }));
}

export const checkReturnCode: Check<readonly string[]> = (rules, input) => {
  const exit = exitIn(input);
  if (rules.some((rule) => readCodeRule(rule)?.accepts(returnCodeOf(exit)) || asksFor(rule, exit))) return [HELD];
  return mismatch(exit, `${killerOf(exit) ? 'exit code ' : ''}${rules.join(' or ')}`);
};

function diedOf(exit: Exit, written: string): boolean {
  const killer = signalNumber(killerOf(exit) ?? '');
  // By number, since SIGIOT is SIGABRT.
  return killer !== undefined && killer === signalNumber(signalName(written));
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
  if (!killer && !isWindowsCrash(code)) return [];
  if (expectsCrash({ return_code: rules, signal }, exit)) return [];
  const wanted =
    signal === undefined ? rules.length > 0 && `exit code ${rules.join(' or ')}` : `death by ${signalName(signal)}`;
  return [
    {
      kind: 'crashed',
      headline: `the command ${describeExit(exit)}${wanted ? `, expected ${wanted}` : ''}`,
      evidence: [`if that is intended, expect it with "${killer ? `signal: ${killer}` : `return_code: ${code}`}"`],
      path: [signal === undefined ? 'return_code' : 'signal'],
    },
  ];
}
