// Reports are built in memory, so a run of thousands of loud cases keeps less of the later ones.
import { LIMITS } from '../limits.ts';
import type { Finding } from '../results/types.ts';
import { clip } from '../text/format.ts';
import { excerptOf, type Log } from './excerpt.ts';

function shareAfter(spent: number): number {
  if (spent < LIMITS.wholeExcerptsChars) return 1;
  return spent < 2 * LIMITS.wholeExcerptsChars ? LIMITS.shortExcerptShare : 0;
}

export class ReportAllowance {
  /** Apart, so that passes never cost a failure its evidence. */
  readonly #spent = { passed: 0, failed: 0, comparisons: 0, messages: 0 };

  async excerpt(logs: readonly Log[], kind: 'passed' | 'failed'): Promise<string> {
    const text = await excerptOf(logs, shareAfter(this.#spent[kind]));
    // As it is stored, where a control character takes six.
    this.#spent[kind] += JSON.stringify(text).length;
    return text;
  }

  /** The attempt's folder has the diff and the logs all the same. */
  failure({ comparison, ...finding }: Finding): Finding {
    const spent = this.#spent;
    const isShort = spent.messages >= LIMITS.wholeFailuresChars;
    const message = isShort ? clip(finding.message, LIMITS.reportShortText) : finding.message;
    spent.messages += message.length;
    if (!comparison || spent.comparisons >= LIMITS.wholeFailuresChars) return { ...finding, message };
    spent.comparisons += JSON.stringify(comparison).length;
    return { ...finding, message, comparison };
  }
}
