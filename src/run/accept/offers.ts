// Describes the result of one failed check, so that it can become the new expectation. Throws the reason if it cannot.
import { createReadStream } from 'node:fs';
import { lstat, readlink, realpath } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { BaselineUse, SeenText } from '../../check/types.ts';
import { companionsOf } from '../../compare/companions.ts';
import type { Format } from '../../compare/types.ts';
import { sha256OfFile } from '../../io/digest.ts';
import { isInside } from '../../io/paths.ts';
import { LIMITS } from '../../limits.ts';
import { type Entry, type Offer, staysBelow } from '../../results/manifest.ts';
import { textAt } from '../../schema/tree.ts';
import { generalise } from '../../suite/generalise.ts';
import { placeholdersIn } from '../../suite/variables.ts';
import type { Table } from '../../table.ts';
import { formatCount } from '../../text/format.ts';
import { MASKED_NAMES } from '../../transform/paths.ts';
import type { FinishedAttempt } from '../attempt.ts';
import type { RunContext } from '../context.ts';
import type { Mismatch } from '../record.ts';
import { digestOfBaseline, digestOfCheck, entriesUnder, holderOf, sha256, wayFrom, wayWithin } from './digests.ts';

const MASKED = 'it holds a masked value, which must not be committed';
/** Under `mask_paths` a folder's variable matches its mask, so it needs no second pair of braces. */
const ESCAPED_MASK = new RegExp(String.raw`(?<![{$])\{(\{(?:${MASKED_NAMES})\})\}`, 'g');

async function entryOf({ masker, signal }: RunContext, folder: string, path: string): Promise<Entry> {
  if (masker.text(path) !== path) throw new Error(MASKED);
  if (!staysBelow(path)) throw new Error(`the name ${path} is not one that every system can hold`);
  const stats = await lstat(join(folder, path));
  if (stats.isDirectory()) return { kind: 'folder', path };
  if (stats.isSymbolicLink()) {
    const to = await readlink(join(folder, path));
    if (masker.text(to) !== to) throw new Error(MASKED);
    if (!staysBelow(to)) throw new Error(`${path} is a link that may lead out of its folder. Use --update-baseline`);
    return { kind: 'link', path, to };
  }
  if (!stats.isFile()) throw new Error(`${path} is not a regular file`);
  // Its digest would let a short secret be guessed.
  if (await masker.foundIn(() => createReadStream(join(folder, path), { signal }))) throw new Error(MASKED);
  const digest = await sha256OfFile(join(folder, path), signal);
  return { kind: 'file', path, bytes: stats.size, sha256: digest, executable: (stats.mode & 0o100) !== 0 };
}

async function keptResult(
  run: RunContext,
  attempt: string,
  use: BaselineUse,
  { kept }: Mismatch,
  types: Table<Format>,
) {
  const { pair, options, unfit, staleFiles = [] } = use;
  if (unfit) throw new Error('it is stale, or could not be compared');
  if (staleFiles.length > 0) throw new Error(`${staleFiles[0]} in it is stale: an earlier run left it`);
  if (isInside(run.outputDir, pair.baseline.path)) throw new Error('its baseline is made by the run itself');
  if (kept === undefined) throw new Error("it was not kept whole: the case's warnings say why");
  const real = await realpath(kept);
  const [root, result] = [dirname(real), basename(real)];
  const folder = wayWithin(await realpath(attempt), root);
  if (folder === undefined) throw new Error("it is a link that leads out of the case's folder. Use --update-baseline");
  const entries = [await entryOf(run, root, result)];
  for await (const { way } of entries[0]?.kind === 'folder' ? entriesUnder(real, options.ignore) : []) {
    if (entries.length > LIMITS.archiveFiles)
      throw new Error(`it holds more than ${formatCount(LIMITS.archiveFiles)} files. Use --update-baseline`);
    entries.push(await entryOf(run, root, `${result}/${way}`));
  }
  for (const { within, name } of await companionsOf(
    { ...pair.actual, path: real },
    pair.baseline.path,
    options,
    types,
  )) {
    if (within === undefined) throw new Error(`its data is in ${name}, which cannot move with it`);
    entries.push(await entryOf(run, root, wayFrom(root, join(root, within))));
  }
  const baseline = wayWithin(run.workspace, run.pastLinks(pair.baseline.path));
  const replaces = await digestOfBaseline(use, types);
  return { baseline, replaces, folder: folder || undefined, result, entries };
}

function newEquals({ masker }: RunContext, { variables }: FinishedAttempt, seen: SeenText, old: string) {
  if ('unfit' in seen) throw new Error(seen.unfit);
  const { scope } = variables;
  // One line needs no line end, so that it can stay on the line of its key.
  const wanted = /^.+\n$/.test(seen.text) ? seen.text.slice(0, -1) : seen.text;
  const text = generalise(wanted, variables.names(), (name) => scope.lookUp(name), placeholdersIn(old));
  if (scope.expand(text) !== wanted) throw new Error('its braces cannot be told from variables. Use `baseline`');
  if (masker.text(text) !== text) throw new Error(MASKED);
  const plain = seen.hasMaskedPaths ? text.replace(ESCAPED_MASK, '$1') : text;
  return { text: plain, sha256: sha256(plain) };
}

export const subjectOf = ({ baseline, seen }: Mismatch): string => baseline?.pair.actual.name ?? seen?.name ?? '';

/** `folder` is the attempt's. */
export async function offerOf(
  run: RunContext,
  attempt: FinishedAttempt,
  folder: string,
  step: number,
  mismatch: Mismatch,
): Promise<Offer> {
  const { trees, plugins } = attempt.owner;
  const { path, baseline, seen } = mismatch;
  const kind = baseline ? 'baseline' : 'equals';
  const within = path.flatMap((key) => (key === kind || typeof key === 'symbol' ? [] : key));
  const address = { kind, step, within } as const;
  const check = { subject: subjectOf(mismatch), step, within, written: digestOfCheck(trees, address) };
  if (baseline)
    return { kind: 'baseline', ...check, ...(await keptResult(run, folder, baseline, mismatch, plugins.types)) };
  const holder = holderOf(trees, address);
  if (!seen || !holder) throw new Error('it is not the check of a case file');
  return { kind: 'equals', ...check, ...newEquals(run, attempt, seen, textAt(holder, 'equals') ?? '') };
}
