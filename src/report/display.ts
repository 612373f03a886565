// Where the console's lines go, and what is shown between them: a bar on a terminal, a sign of life in a log.
import { LIMITS } from '../limits.ts';
import { safeForLog } from './log-text.ts';
import type { Progress } from './progress.ts';
import { progressBar, signOfLife } from './progress-text.ts';

interface Display {
  /** Whole lines, already safe. */
  print(text: string): void;
  start(): void;
  stop(): void;
}

type Write = (text: string) => void;

const FRAME_MS = 100;
/** From the second column: in the top left corner, tmux would keep what is erased in its scrollback. */
const ERASE = '\r \x1b[J\r';

export function logDisplay(write: Write, progress: Progress): Display {
  let timer: NodeJS.Timeout | undefined;
  let isQuiet = true;
  const beat = (): void => {
    const snapshot = progress.snapshot();
    const longest = snapshot.running[0]?.seconds ?? 0;
    if (isQuiet || longest >= LIMITS.signOfLifeSeconds / 2) write(safeForLog(`${signOfLife(snapshot)}\n`));
    isQuiet = true;
  };
  return {
    print(text) {
      isQuiet = false;
      write(text);
    },
    start() {
      isQuiet = true;
      timer = setInterval(beat, LIMITS.signOfLifeSeconds * 1000).unref();
    },
    stop: () => clearInterval(timer),
  };
}

/**
 * The cursor rests at the start of the bar, so one erasure downwards removes it however a resize has
 * folded it. Wrapping is off only within a write: a killed run leaves the terminal as it found it.
 */
export function barDisplay(write: Write, progress: Progress, columns: () => number, colour: boolean): Display {
  let timer: NodeJS.Timeout | undefined;
  let bar = '';
  const draw = (): void => {
    const next = `\x1b[?7l${progressBar(progress.snapshot(), columns(), colour)}\x1b[?7h\r`;
    if (next !== bar) write(ERASE + next);
    bar = next;
  };
  return {
    print: (text) => write(bar ? ERASE + text + bar : text),
    start() {
      timer = setInterval(draw, FRAME_MS).unref();
    },
    stop() {
      clearInterval(timer);
      if (bar) write(ERASE);
      bar = '';
    },
  };
}
