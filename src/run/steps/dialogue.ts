// What a case has said to a background process and awaited from it, and the mistakes that this shows.

import type { Finding } from '../../results/types.ts';
import type { Located } from '../../schema/located.ts';
import type { WaitFor } from '../../suite/step-schema.ts';

export class Dialogue {
  readonly #waits: { readonly wait: Located<WaitFor>; readonly inputsBefore: number }[] = [];
  #inputs = 0;
  /** Until a wait has ended after it. */
  #unanswered: string | undefined;

  /** `text` is absent for a signal. */
  sent(text?: string): void {
    this.#inputs++;
    this.#unanswered = text;
  }

  /** For a wait on the process's output or screen that has ended. Gives advice if it may have seen an earlier answer. */
  awaited(wait: Located<WaitFor>): Finding[] {
    const { output, screen, count = 1 } = wait.value;
    // A log keeps every match, but a screen may have lost those of all waits but the last.
    const known = screen === undefined ? this.#waits : this.#waits.slice(-1);
    const same = known.findLast(({ wait: { value } }) => value.output === output && value.screen === screen);
    this.#waits.push({ wait, inputsBefore: this.#inputs });
    this.#unanswered = undefined;
    const seen = same?.wait.value.count ?? 1;
    if (!same || same.inputsBefore === this.#inputs || count > seen) return [];
    const message = `"${output ?? screen}" was seen on line ${same.wait.at().line} already, so this wait can end before the program has answered. Wait for a text of the answer, or raise \`count\``;
    return [{ ...wait.at(), message }];
  }

  /** Why a wait on the process's output or screen may have timed out. */
  hintsOn({ screen }: WaitFor, hasTerminal: boolean): string[] {
    const text = this.#unanswered ?? '';
    const [written] = /\\[rn]$/.exec(text) ?? [];
    const hints = [];
    if (/ \$?$/.test(screen ?? ''))
      hints.push('a screen has no spaces at the end of a line: leave the last space out of the pattern');
    if (written) hints.push(`the last \`write\` sent ${written} as two characters. Put its text in double quotes`);
    // In a terminal, many programs read single keys.
    else if (!hasTerminal && /[^\n]$/.test(text))
      hints.push('the last `write` sent no line end, so the program may still wait for one. End its text with "\\n"');
    return hints;
  }
}
