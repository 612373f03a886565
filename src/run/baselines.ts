// --update-baseline. Nothing is written until all cases have ended, since any of them may share a baseline.

import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import type { BaselineUse } from '../check/types.ts';
import { groupBy } from '../collections.ts';
import { messageOf } from '../errors.ts';
import { isInside } from '../io/paths.ts';
import { Failure } from './failure.ts';
import type { BaselineUpdate } from './record.ts';
import type { Owner as StepOwner } from './steps/context.ts';

type Owner = Pick<StepOwner, 'name' | 'plugins'>;

/** What one case needs a baseline to be. */
interface Claim extends BaselineUse {
  readonly owner: Owner;
  /** The baseline's real path. */
  readonly target: string;
  /** The file that it must agree with: a new result, or for a match the baseline as it is. */
  readonly wanted: string;
}

export function cannotUpdate({ pair, finding }: Pick<BaselineUpdate, 'pair' | 'finding'>, error: unknown): Failure {
  return Failure.at(finding, 'error', `cannot update ${pair.baseline.name}: ${messageOf(error)}`);
}

function realPath(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realpathSync(path)
    : join(realPath(dirname(path)), basename(path));
}

async function write({ wanted, target, options, staleFiles, owner }: Claim): Promise<void> {
  const { writeBaseline } = await import('./write-baseline.ts');
  await writeBaseline(wanted, target, { options, staleFiles, types: owner.plugins.types });
}

/** Whether `other` still holds once `update` is written. One of the two baselines may lie within the other. */
async function agrees(other: Claim, update: Claim, signal: AbortSignal): Promise<boolean> {
  const isInner = isInside(update.target, other.target);
  const [baseline, actual] = isInner
    ? [join(update.wanted, relative(update.target, other.target)), other.wanted]
    : [update.wanted, join(other.wanted, relative(other.target, update.target))];
  const pair = { baseline: { ...other.pair.baseline, path: baseline }, actual: { ...other.pair.actual, path: actual } };
  const options = isInner ? other.options : { ...other.options, type: undefined };
  return other.owner.plugins.compare(pair, options, signal).then(
    ({ identical }) => identical,
    () => false,
  );
}

/** For each baseline, the claims on it, on a folder that holds it, or on a file within it. */
function rivalsByTarget(claims: readonly Claim[]): Map<string, Claim[]> {
  const byTarget = groupBy(claims, ({ target }) => target);
  const rivals = new Map([...byTarget].map(([target, own]) => [target, [...own]]));
  for (const [target, own] of byTarget) {
    for (let inner = target; dirname(inner) !== inner; inner = dirname(inner)) {
      rivals.get(dirname(inner))?.push(...own);
      rivals.get(target)?.push(...(byTarget.get(dirname(inner)) ?? []));
    }
  }
  return rivals;
}

async function conflictOf(update: Claim, rivals: readonly Claim[], signal: AbortSignal): Promise<string | undefined> {
  for (const other of rivals) {
    if (other === update || (await agrees(other, update, signal))) continue;
    const need = other.wanted === other.target ? 'matches it as it is' : 'would make it something else';
    return `${update.owner.name} would rewrite it, but ${other.owner.name} ${need}. Give each case a baseline of its own`;
  }
  return undefined;
}

export class BaselineUpdater {
  readonly #matches: Claim[] = [];
  readonly #updates = new Map<BaselineUpdate, Claim>();

  noteMatch({ pair, options }: BaselineUse, owner: Owner): void {
    const target = realPath(pair.baseline.path);
    this.#matches.push({ pair, options, owner, target, wanted: target });
  }

  /** For a case that has passed but for this baseline. */
  propose(update: BaselineUpdate, owner: Owner): void {
    this.#updates.set(update, { ...update, owner, target: realPath(update.pair.baseline.path), wanted: update.copy });
  }

  /** The proposals for a baseline that not all its cases agree on. */
  async conflicts(signal: AbortSignal): Promise<Map<BaselineUpdate, Failure>> {
    const rivals = rivalsByTarget([...this.#matches, ...this.#updates.values()]);
    const conflicts = new Map<BaselineUpdate, Failure>();
    for (const [target, proposals] of groupBy(this.#updates, ([, { target }]) => target)) {
      const conflict = proposals[0] && (await conflictOf(proposals[0][1], rivals.get(target) ?? [], signal));
      for (const [update] of conflict ? proposals : []) conflicts.set(update, cannotUpdate(update, conflict));
    }
    return conflicts;
  }

  /** Writes each baseline that all its cases agree on. Gives for a proposal its failure, or true if it was written. */
  async commit(signal: AbortSignal): Promise<Map<BaselineUpdate, Failure | true>> {
    const byTarget = groupBy(this.#updates, ([, { target }]) => target);
    const outcomes = new Map<BaselineUpdate, Failure | true>(await this.conflicts(signal));
    const refused = new Set([...outcomes.keys()].map((update) => this.#updates.get(update)?.owner.name));
    for (const proposals of byTarget.values()) {
      // A case's baselines belong together, so all stay if one does.
      const [update, claim] = proposals.find(([, { owner }]) => !refused.has(owner.name)) ?? [];
      if (!update || !claim) continue;
      await write(claim).then(
        () => outcomes.set(update, true),
        (error: unknown) => proposals.map(([each]) => outcomes.set(each, cannotUpdate(each, error))),
      );
    }
    return outcomes;
  }
}
