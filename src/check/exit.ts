// Checks on how a command ended.
import { isWindowsCrash, readCodeRule, signalName, signalNumber } from './exit-codes.ts';
import type { Expected } from './schema.ts';
import type { Check, CheckInput, CheckResult } from './types.ts';

type Exit = CheckInput['exit'];

/** Negative for a signal. */
function returnCode({ code, signal }: Exit): number {
  const value = signal === null ? code : -(signalNumber(signal) ?? Number.NaN);
  if (value === null || Number.isNaN(value)) throw new Error('how the command ended is not known');
  return value;
}

export function describeExit({ code, signal }: Exit): string {
  if (signal !== null) return `was killed by ${signal}`;
  if (code !== null && isWindowsCrash(code)) return `crashed with status 0x${code.toString(16).toUpperCase()}`;
  return `exited with code ${code}`;
}

const mismatch = (exit: Exit, wanted: string): CheckResult[] => [
  { kind: 'failed', headline: `the command ${describeExit(exit)}, expected ${wanted}` },
];

export const checkReturnCode: Check<readonly string[]> = (rules, { exit }) => {
  if (rules.length === 0) return [];
  const code = returnCode(exit);
  if (rules.some((rule) => readCodeRule(rule)?.accepts(code))) return [];
  return mismatch(exit, `${exit.signal === null ? '' : 'exit code '}${rules.join(' or ')}`);
};

function diedOf(exit: Exit, written: string): boolean {
  // By number, since SIGIOT is SIGABRT.
  return returnCode(exit) < 0 && returnCode(exit) === -(signalNumber(signalName(written)) ?? 0);
}

export const checkSignal: Check<string> = (written, { exit }) =>
  diedOf(exit, written) ? [] : mismatch(exit, `death by ${signalName(written)}`);

/** A crash that nothing in `expected` asks for. It lies on the line that said how the command should end. */
export function unexpectedCrash({ return_code: rules = [], signal }: Expected, { exit }: CheckInput): CheckResult[] {
  const code = returnCode(exit);
  if (exit.signal === null && !isWindowsCrash(code)) return [];
  if (signal !== undefined && diedOf(exit, signal)) return [];
  if (rules.some((rule) => readCodeRule(rule)?.asksFor(code))) return [];
  const wanted =
    signal === undefined ? rules.length > 0 && `exit code ${rules.join(' or ')}` : `death by ${signalName(signal)}`;
  const cure = exit.signal === null ? `return_code: ${code}` : `signal: ${exit.signal}`;
  return [
    {
      kind: 'crashed',
      headline: `the command ${describeExit(exit)}${wanted ? `, expected ${wanted}` : ''}`,
      evidence: [`if that is intended, expect it with "${cure}"`],
      path: [signal === undefined ? 'return_code' : 'signal'],
    },
  ];
}
