// Reports are built in memory, so a run of thousands of loud cases keeps less of the later ones.
import { LIMITS } from '../limits.ts';
import { excerptOf, type Log } from './excerpt.ts';

function shareAfter(spent: number): number {
  if (spent < LIMITS.wholeExcerptsChars) return 1;
  return spent < 2 * LIMITS.wholeExcerptsChars ? LIMITS.shortExcerptShare : 0;
}

export class ExcerptAllowance {
  /** Apart, so that passes never cost a failure its evidence. */
  readonly #spent = { passed: 0, failed: 0 };

  async take(logs: readonly Log[], kind: 'passed' | 'failed'): Promise<string> {
    const text = await excerptOf(logs, shareAfter(this.#spent[kind]));
    // As it is stored, where a control character takes six.
    this.#spent[kind] += JSON.stringify(text).length;
    return text;
  }
}
