// The baselines that results would replace. They are written as --update-baseline writes them.
import { realpathSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { groupBy, sum } from '../../collections.ts';
import { companionsOf } from '../../compare/companions.ts';
import { describeDetails, headline, NORMAL } from '../../compare/describe.ts';
import { displayPath, isInside } from '../../io/paths.ts';
import type { BaselineOffer } from '../../results/manifest.ts';
import { digestOfBaseline, digestOfCheck, holderOf, wayWithin } from '../../run/accept/digests.ts';
import { BaselineUpdater } from '../../run/baselines.ts';
import { placeBeside } from '../../run/companions.ts';
import { Failure } from '../../run/failure.ts';
import type { BaselineUpdate } from '../../run/record.ts';
import type { Case } from '../../suite/model.ts';
import { formatBytes, plural } from '../../text/format.ts';
import { ALREADY_ACCEPTED, CHANGED_CHECK, type Change, type Remarks, remarkOn, type Wish } from './change.ts';
import { baselineAt, baselinesOf, stepsWithChecks } from './local.ts';
import type { Source } from './sources.ts';
import { stage } from './stage.ts';

interface Proposal extends Wish, Omit<Change, 'cases'> {
  readonly update: BaselineUpdate;
}

interface Surroundings {
  readonly workspace: string;
  readonly scratch: string;
  readonly signal: AbortSignal;
}

const ownerOf = ({ id, root }: Case, from?: string) => ({
  name: from === undefined ? `"${id}"` : `"${id}" in ${from}`,
  plugins: root.plugins,
});

function describeNew({ entries }: BaselineOffer): string {
  const sizes = entries.flatMap((entry) => (entry.kind === 'file' ? entry.bytes : []));
  return `${plural(sizes.length, 'file')}, ${formatBytes(sum(sizes))}`;
}

export class BaselineChanges {
  readonly #around: Surroundings;
  readonly #remarks: Remarks;
  readonly #proposals: Proposal[] = [];
  readonly #planned = new Map<Change, Proposal>();
  /** Results that the baseline agrees with already. No other result may undo that. */
  readonly #settled: Proposal[] = [];

  constructor(around: Surroundings, remarks: Remarks) {
    this.#around = around;
    this.#remarks = remarks;
  }

  /** Throws the reason to refuse it. */
  async add(wish: Wish, offer: BaselineOffer, source: Source): Promise<void> {
    const { workspace, scratch, signal } = this.#around;
    const { testCase } = wish;
    const steps = stepsWithChecks(testCase);
    const holder = holderOf(steps, offer);
    if (!holder || digestOfCheck(steps, offer) !== offer.written) throw new Error(CHANGED_CHECK);
    const { path, options } = baselineAt(testCase, holder, offer.within, workspace);
    const baseline = { path, name: displayPath(path) };
    const realWorkspace = realpathSync(workspace);
    if (offer.baseline !== wayWithin(realWorkspace, path)) {
      const theirs = offer.baseline ?? 'outside the workspace';
      throw new Error(`its baseline was ${theirs}, but here it is ${baseline.name}. Give the run's --var and -w`);
    }
    if (isInside(path, realWorkspace)) throw new Error(`its baseline ${baseline.name} holds the workspace`);
    const actual = { path: await stage(source, offer, await mkdtemp(join(scratch, 'result-'))), name: wish.subject };
    const { plugins } = testCase.root;
    const companions = await companionsOf(actual, path, options, plugins.types);
    const data = companions.map((companion) => `its data goes to ${displayPath(placeBeside(path, companion))}`);
    const hidden = companions.find(({ within = '' }) => /(^|[\\/])\./.test(within));
    if (hidden) throw new Error(`its data is in the hidden file ${hidden.within}. Use --update-baseline`);
    const now = await digestOfBaseline({ pair: { actual, baseline }, options }, plugins.types);
    // With no baseline it is compared with itself, for what cannot be read must not become one.
    const pair = { actual, baseline: now === null ? actual : baseline };
    const comparison = await plugins.compare(pair, options, signal);
    const finding = { ...holder.place, message: '' };
    const proposal = {
      ...wish,
      update: { pair: { actual, baseline }, options, finding, copy: actual.path },
      action: `${now === null ? 'create' : 'rewrite'} ${baseline.name}`,
      details:
        now === null
          ? [`from ${wish.subject}: ${describeNew(offer)}`, ...data]
          : [headline(comparison), ...describeDetails(comparison, NORMAL), ...data],
    };
    if (now === offer.replaces) this.#proposals.push(proposal);
    else if (now !== null && comparison.identical) this.#settled.push(proposal);
    else throw new Error(`${baseline.name} has changed since that run, so the result is stale. Run the case again`);
  }

  /** `others` are the local cases that have no result to accept. Some are known to have `passed`. */
  async plan(others: readonly Case[], passed: (testCase: Case) => boolean): Promise<Change[]> {
    const { refusals, notes } = this.#remarks;
    notes.push(...this.#settled.map((wish) => remarkOn(wish, ALREADY_ACCEPTED)));
    if (this.#proposals.length === 0) return [];
    const updater = new BaselineUpdater();
    for (const { update, testCase, from } of this.#proposals) updater.propose(update, ownerOf(testCase, from));
    for (const { update, testCase, from } of this.#settled) updater.noteMatch(update, ownerOf(testCase, from));
    const uses = others.flatMap((testCase) =>
      baselinesOf(testCase, this.#around.workspace).map((use) => ({ ...use, testCase })),
    );
    for (const { path, options, testCase } of uses.filter((use) => passed(use.testCase))) {
      const side = { path, name: displayPath(path) };
      updater.noteMatch({ pair: { baseline: side, actual: side }, options }, ownerOf(testCase));
    }
    const conflicts = await updater.conflicts(this.#around.signal);
    const agreed = this.#proposals.filter((proposal) => {
      const conflict = conflicts.get(proposal.update);
      if (conflict) refusals.push(remarkOn(proposal, conflict.message));
      return !conflict;
    });
    const users = groupBy(uses, ({ path }) => path);
    for (const [path, group] of groupBy(agreed, ({ update }) => update.pair.baseline.path)) {
      const [first] = group;
      if (!first) continue;
      const [user, ...more] = new Set(users.get(path)?.map(({ testCase }) => testCase.id));
      const shared = `"${user}"${more.length > 0 ? ` and ${plural(more.length, 'other case')}` : ''} will use it too`;
      const cases = [...new Set(group.map(({ testCase }) => testCase.id))];
      const details = [...first.details, ...(user === undefined ? [] : [shared])];
      this.#planned.set({ cases, action: first.action, details }, first);
    }
    return [...this.#planned.keys()];
  }

  /** Gives how many were written. */
  async write(chosen: readonly Change[]): Promise<number> {
    let written = 0;
    for (const proposal of chosen.flatMap((change) => this.#planned.get(change) ?? [])) {
      const updater = new BaselineUpdater();
      updater.propose(proposal.update, ownerOf(proposal.testCase));
      const outcome = (await updater.commit(this.#around.signal)).get(proposal.update);
      if (outcome instanceof Failure) this.#remarks.refusals.push(remarkOn(proposal, outcome.message));
      else written++;
    }
    return written;
  }
}
