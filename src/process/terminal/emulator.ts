// Turns what a program prints into the text that a terminal would show.
import type { IBuffer, Terminal } from '@xterm/headless';
import { LIMITS } from '../../limits.ts';
import { ELLIPSIS } from '../../text/format.ts';
import type { TerminalSettings } from '../launcher.ts';

/** The control sequences that the emulator carries out once for each of their count. */
const REPEATING = ['L', 'M', 'S', 'T', 'I', 'Z', 'b'];

export interface Emulator {
  /** Resolves once the bytes are on the screen. */
  print(bytes: Buffer): Promise<void>;
  text(): string;
}

/** Rows that wrapped are one line, so that neither a check nor a mask misses a word at the edge. */
function textOf(buffer: IBuffer, rows: number): string {
  const lines = Array.from({ length: rows }, (_, row) => buffer.getLine(buffer.baseY + row));
  const pieces = lines.map((line, row) => {
    const start = row === 0 ? (line?.isWrapped ? ELLIPSIS : '') : line?.isWrapped ? '' : '\n';
    return start + (line?.translateToString(true) ?? '');
  });
  const text = pieces
    .join('')
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .trimEnd();
  return text && `${text}\n`;
}

async function decoderFor(encoding: string | undefined): Promise<(bytes: Buffer) => string | Buffer> {
  const iconv = encoding === undefined ? undefined : (await import('iconv-lite')).default;
  const decoder = encoding && iconv?.encodingExists(encoding) ? iconv.getDecoder(encoding) : undefined;
  return (bytes) => decoder?.write(bytes) ?? bytes;
}

/** `answer` gets the replies to the program's queries, such as for the cursor's position. */
export async function newEmulator(
  { columns, rows, encoding }: TerminalSettings,
  answer: (reply: string) => void,
): Promise<Emulator> {
  const { default: xterm } = await import('@xterm/headless');
  const decode = await decoderFor(encoding);
  const options = { cols: columns, rows, scrollback: 0, allowProposedApi: true, logLevel: 'off' } as const;
  const terminal: Terminal = new xterm.Terminal(options);
  terminal.onData(answer);
  let hasSkipped = false;
  for (const final of REPEATING) {
    terminal.parser.registerCsiHandler({ final }, ([count]) => {
      const isTooMany = Number(count) > LIMITS.terminalRepeats;
      hasSkipped ||= isTooMany;
      return isTooMany;
    });
  }
  return {
    print: (bytes) => new Promise((resolve) => terminal.write(decode(bytes), resolve)),
    text() {
      if (hasSkipped)
        throw new Error(
          `the screen is unknown, as a control sequence asked for over ${LIMITS.terminalRepeats} repeats`,
        );
      return textOf(terminal.buffer.active, rows);
    },
  };
}
