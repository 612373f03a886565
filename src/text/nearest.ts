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

/** The candidate that `word` may well be a slip for: a typo, a part of it, or the same words in another order or form. */
export function likelyMeant(word: string, candidates: Iterable<string>): string | undefined {
  const plain = (text: string) => text.toLowerCase().replace(/[-_ ]/g, '');
  const wanted = plain(word);
  return nearest(word, candidates, 3).find((candidate) => {
    const known = plain(candidate);
    const [shorter = '', longer = ''] = [wanted, known].sort((a, b) => a.length - b.length);
    const isPart = shorter.length >= 3 && (longer.startsWith(shorter) || longer.endsWith(shorter));
    return (
      isPart || lettersOf(known) === lettersOf(wanted) || distance(wanted, known) <= Math.max(1, longer.length / 3)
    );
  });
}

/** The end of a sentence about an unknown word; empty if there is nothing to suggest. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const near = likelyMeant(word, candidates);
  return near === undefined ? '' : `: did you mean "${near}"?`;
}
