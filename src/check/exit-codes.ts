import { constants } from 'node:os';

const RULE = /^\s*(==|!=|<=|>=|<|>)?\s*([+-]?(?:\d+(?:\.0*)?|0x[\da-f]+))\s*$/i;

const OPERATORS: Readonly<Record<string, (code: number, bound: number) => boolean>> = {
  '==': (code, bound) => code === bound,
  '!=': (code, bound) => code !== bound,
  '<': (code, bound) => code < bound,
  '<=': (code, bound) => code <= bound,
  '>': (code, bound) => code > bound,
  '>=': (code, bound) => code >= bound,
};

/** An item of `return_code`. */
export interface CodeRule {
  /** Whether it is written in negative numbers, as `-1`, `!=-1` and `<0` are. */
  readonly isSigned: boolean;
  readonly excludes: boolean;
  accepts(code: number): boolean;
  /** Whether it asks for a crash with this code, rather than merely letting it through as `!=0` does. */
  asksFor(code: number): boolean;
}

export function readCodeRule(written: string): CodeRule | undefined {
  const [, operator = '==', digits] = RULE.exec(written) ?? [];
  const compare = OPERATORS[operator];
  const bound = Number(digits);
  if (!compare || Number.isNaN(bound)) return undefined;
  const accepts = (code: number): boolean => compare(code, bound);
  return {
    isSigned: bound < 0 || (bound === 0 && operator === '<'),
    excludes: operator === '!=',
    accepts,
    asksFor: (code) => accepts(code) && (operator === '==' || (operator.startsWith('<') && !accepts(0))),
  };
}

const LOCAL_SIGNALS = new Map<string, number>(Object.entries(constants.signals));

// A case file must load on every system, also where it is skipped, and Windows knows few of these.
const PORTABLE_SIGNALS =
  'ABRT ALRM BUS EMT FPE HUP ILL INT IO KILL PIPE PROF PWR QUIT SEGV STKFLT SYS TERM TRAP USR1 USR2 VTALRM XCPU XFSZ';

export const SIGNAL_NAMES = [...LOCAL_SIGNALS.keys(), ...PORTABLE_SIGNALS.split(' ').map(signalName)];

export function signalName(written: string): string {
  return `SIG${written.trim().toUpperCase().replace(/^SIG/, '')}`;
}

/** A real-time signal is named by its number, as in SIG40. */
export function signalNumber(name: string): number | undefined {
  return /^SIG\d+$/.test(name) ? Number(name.slice('SIG'.length)) : LOCAL_SIGNALS.get(name);
}
