// The searches behind text checks. They block, so all but small ones run as tasks on a worker thread.
import { readText, type TextFile, windows } from '../io/text-stream.ts';
import { KIB } from '../limits.ts';
import type { TaskContext } from '../offload/tasks.ts';
import { searchTree } from '../pattern/compile.ts';
import { plainText } from '../pattern/literal.ts';
import { type Presence, searchPattern } from '../pattern/search.ts';
import { type Evidence, gatherEvidence } from './evidence.ts';

export type Search =
  { readonly presence: Exclude<Presence, 'absent'> } | { readonly presence: 'absent'; readonly evidence: Evidence };

const TEXT_WINDOW_CHARS = 64 * KIB;

/** One result for each of `texts`. */
export async function findTexts({
  files,
  texts,
}: {
  files: readonly TextFile[];
  texts: readonly string[];
}): Promise<Search[]> {
  const missing = new Set(texts);
  const longest = texts.reduce((length, text) => Math.max(length, text.length), 0);
  for await (const window of windows(readText(files), Math.max(TEXT_WINDOW_CHARS, longest), longest)) {
    for (const text of missing) if (window.text.includes(text)) missing.delete(text);
    if (missing.size === 0) break;
  }
  const results: Search[] = [];
  for (const text of texts) {
    results.push(
      missing.has(text)
        ? { presence: 'absent', evidence: await gatherEvidence(readText(files), text) }
        : { presence: 'found' },
    );
  }
  return results;
}

export async function findPattern(
  { files, pattern }: { files: readonly TextFile[]; pattern: string },
  { progress }: TaskContext,
): Promise<Search> {
  const presence = await searchPattern(pattern, readText(files), progress).catch((error: unknown) => {
    throw error instanceof RangeError ? new Error('a repeat in it covers more text than the engine can track') : error;
  });
  if (presence !== 'absent') return { presence };
  progress();
  return { presence, evidence: await gatherEvidence(readText(files), plainText(searchTree(pattern))) };
}
