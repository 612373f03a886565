import { LIMITS } from '../limits.ts';

const WINDOWS_DEVICE = /^(con|prn|aux|nul|(?:com|lpt)[\d¹²³])(?=\.|$)/i;
/** Room for `-250000`, which tells equal names apart. */
const SUFFIX_BYTES = 8;

/**
 * For each id a distinct name for its folder, zip and artifact. The names hold nothing that a shell
 * treats specially, not even spaces, because commands meet them in `{output_dir}`. None is one of `unusable`.
 */
export function portableNames(ids: readonly string[], unusable: readonly string[] = []): string[] {
  const taken = new Set(unusable.map(fold));
  const take = (name: string): boolean => {
    const key = fold(name);
    return !taken.has(key) && Boolean(taken.add(key));
  };
  const counts = new Map<string, number>();
  const takeNumbered = (stem: string): string => {
    for (let count = counts.get(fold(stem)) ?? 2; ; count++) {
      counts.set(fold(stem), count);
      if (take(`${stem}-${count}`)) return `${stem}-${count}`;
    }
  };
  // Ids that are fine as they stand choose first.
  return ids
    .map((id) => ({ id, name: simplify(id) }))
    .map(({ id, name }) => ({ name, settled: id === name && take(name) }))
    .map(({ name, settled }) => (settled || take(name) ? name : takeNumbered(name)));
}

function simplify(id: string): string {
  const words = id
    .replace(/[^\p{L}\p{M}\p{N}_.~+=,@-]+|\p{Default_Ignorable_Code_Point}/gu, '-')
    .replace(/^[-.~]+/, '');
  const bytes = Buffer.from(words.replace(WINDOWS_DEVICE, '$1_')).subarray(0, LIMITS.folderNameBytes - SUFFIX_BYTES);
  const name = bytes.toString().replace(/[-.\ufffd]+$/, '');
  return name.replace(WINDOWS_DEVICE, '$1_') || 'case';
}

/** What file systems that ignore case and normalisation see. */
function fold(name: string): string {
  return name.normalize('NFD').toLowerCase().toUpperCase().normalize('NFD');
}
