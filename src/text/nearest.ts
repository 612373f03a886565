import { distance } from 'fastest-levenshtein';

const lettersOf = (word: string) => [...word].sort().join('');

/** At most one letter is added, dropped or changed, or two neighbours are swapped. */
export function isOneSlipFrom(word: string, wanted: string): boolean {
  const edits = distance(word, wanted);
  return edits <= 1 || (edits === 2 && lettersOf(word) === lettersOf(wanted));
}

/** The candidates that look most like `word`, best first. */
export function nearest(word: string, candidates: Iterable<string>, count = 1): string[] {
  const wanted = word.toLowerCase();
  const score = (candidate: string): number => {
    const lower = candidate.toLowerCase();
    const edits = distance(wanted, lower) / Math.max(wanted.length, lower.length, 1);
    // Swapped letters count as two edits, and a missing word as many, but both are small slips.
    const isSlip = lower.includes(wanted) || wanted.includes(lower) || lettersOf(lower) === lettersOf(wanted);
    return isSlip ? edits / 2 : edits;
  };
  return [...new Set(candidates)]
    .map((candidate) => ({ candidate, score: score(candidate) }))
    .sort((a, b) => a.score - b.score)
    .slice(0, count)
    .map(({ candidate }) => candidate);
}

/** The end of a sentence about an unknown word; empty if there is nothing to suggest. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const [near] = nearest(word, candidates);
  return near === undefined ? '' : `: did you mean "${near}"?`;
}
