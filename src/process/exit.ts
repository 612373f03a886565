import { constants } from 'node:os';
import type { Exit } from './launcher.ts';

/** No request to end explains these. */
export const CRASH_SIGNALS = 'SIGSEGV SIGABRT SIGBUS SIGFPE SIGILL SIGTRAP SIGSYS SIGXCPU SIGXFSZ'.split(' ');

/** Windows has no signals: a crash is an exit code. */
const WINDOWS_CRASHES = new Map<number, NodeJS.Signals>([
  [0x40000015, 'SIGABRT'], // fatal application exit
  [0x80000001, 'SIGSEGV'], // guard page
  [0x80000002, 'SIGBUS'], // misaligned data
  [0x80000003, 'SIGTRAP'], // breakpoint
  [0x80000004, 'SIGTRAP'], // single step
  [0xc0000005, 'SIGSEGV'], // access violation
  [0xc0000006, 'SIGBUS'], // page could not be read
  [0xc000001d, 'SIGILL'], // illegal instruction
  [0xc000008c, 'SIGSEGV'], // array bounds
  [0xc0000096, 'SIGILL'], // privileged instruction
  [0xc00000fd, 'SIGSEGV'], // stack overflow
  [0xc000013a, 'SIGINT'], // Ctrl+C
  [0xc0000374, 'SIGABRT'], // heap corruption
  [0xc0000409, 'SIGABRT'], // abort(), or a stack buffer overrun
  [0xc0000417, 'SIGABRT'], // invalid argument to the C library
  [0xc0000602, 'SIGABRT'], // fail fast
  [0xc06d007e, 'SIGABRT'], // a library that is loaded late is missing
  [0xc06d007f, 'SIGABRT'], // or a function of it
  [0xe0434352, 'SIGABRT'], // uncaught .NET exception
  [0xe06d7363, 'SIGABRT'], // uncaught C++ exception
]);

/** The kernel's and the loader's. Other large codes, such as -1 or an HRESULT, are a program's own choice. */
const WINDOWS_ERROR_FAMILIES = [0xc000, 0xc015];

const WINDOWS_ARITHMETIC_FAULTS = { first: 0xc000008d, last: 0xc0000095 };

export function exitOf(
  code: number | null,
  signal: NodeJS.Signals | null,
  platform: NodeJS.Platform = process.platform,
): Exit {
  if (platform !== 'win32' || code === null) return { code, signal };
  return { code: code >>> 0, signal: windowsSignal(code >>> 0) ?? signal };
}

/** Also the system's errors that stand for no signal, such as 0xC0000135 for a missing library. */
export function isWindowsCrash(code: number | null): boolean {
  return code !== null && (WINDOWS_ERROR_FAMILIES.includes(code >>> 16) || WINDOWS_CRASHES.has(code));
}

/** From the status that `wait` gives on a POSIX system. */
export function exitOfStatus(status: number): Exit {
  const number = status & 0x7f;
  if (number === 0) return { code: status >> 8, signal: null };
  const [name = `SIG${number}`] = Object.entries(constants.signals).find(([, known]) => known === number) ?? [];
  return { code: null, signal: name };
}

function windowsSignal(code: number): NodeJS.Signals | undefined {
  const { first, last } = WINDOWS_ARITHMETIC_FAULTS;
  return code >= first && code <= last ? 'SIGFPE' : WINDOWS_CRASHES.get(code);
}
