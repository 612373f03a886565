// The `equals` checks that results would replace, in their case files.
import { readFile, realpath } from 'node:fs/promises';
import { resolve } from 'node:path';
import { diffLines } from 'diff';
import { groupBy } from '../../collections.ts';
import { messageOf } from '../../errors.ts';
import { decodeText } from '../../io/recode.ts';
import { describePlace } from '../../report/failure.ts';
import type { EqualsOffer } from '../../results/manifest.ts';
import { digestOfCheck, holderOf, sha256 } from '../../run/accept/digests.ts';
import { type ScalarTree, scalarsIn } from '../../schema/tree.ts';
import type { Case } from '../../suite/model.ts';
import { replaceValues } from '../author/replace.ts';
import { canHold, saveLike } from '../author/save.ts';
import { ALREADY_ACCEPTED, CHANGED_CHECK, type Change, type Remarks, remarkOn, type Wish } from './change.ts';
import { stepsWithChecks } from './local.ts';

interface Proposal extends Wish {
  readonly old: ScalarTree;
  readonly text: string;
}

/** The same for every use of one written value, through aliases too. */
const spotOf = ({ place, offset }: ScalarTree): string => `${offset}:${place.file}`;

/** For each of the spots, a name for each use of it. */
function usersOf(spots: ReadonlySet<string>, cases: readonly Case[]): Map<string, { name: string }[]> {
  const shared = [...new Set(cases.map(({ root }) => root))].flatMap(({ parts }) =>
    parts.flatMap(({ setup, teardown }) => [...setup, ...teardown]),
  );
  const owners = [
    ...cases.map(({ id, tree }) => ({ name: `"${id}"`, tree })),
    ...shared.map((tree) => ({ name: 'the setup', tree })),
  ];
  const uses = owners.flatMap(({ name, tree }) =>
    scalarsIn(tree)
      .map(spotOf)
      .flatMap((spot) => (spots.has(spot) ? { spot, name } : [])),
  );
  return groupBy(uses, ({ spot }) => spot);
}

function describeChange({ old, text }: Proposal): string[] {
  const ended = (each: string) => (each === '' || each.endsWith('\n') ? each : `${each}\n`);
  return diffLines(ended(old.text), ended(text)).flatMap(({ added, removed, value }) =>
    value
      .slice(0, -1)
      .split('\n')
      .map((line) => (added ? '+' : removed ? '-' : ' ') + line),
  );
}

async function rewritten(file: string, proposals: readonly Proposal[]) {
  const path = await realpath(resolve(file));
  const bytes = await readFile(path);
  const source = await decodeText(bytes);
  const text = replaceValues(source, file, proposals, false);
  return { path, bytes, text: (await canHold(bytes, text)) ? text : replaceValues(source, file, proposals, true) };
}

export class EqualsChanges {
  readonly #remarks: Remarks;
  readonly #proposals: Proposal[] = [];
  readonly #planned = new Map<Change, Proposal>();

  constructor(remarks: Remarks) {
    this.#remarks = remarks;
  }

  /** Throws the reason to refuse it. */
  add(wish: Wish, offer: EqualsOffer): void {
    const { text } = offer;
    if (sha256(text) !== offer.sha256) throw new Error('it is not as the run saw it: it was masked or changed');
    const steps = stepsWithChecks(wish.testCase);
    const old = holderOf(steps, offer)?.entries.get('equals');
    if (old?.kind !== 'scalar') throw new Error(CHANGED_CHECK);
    if (old.text !== text && digestOfCheck(steps, offer) !== offer.written) throw new Error(CHANGED_CHECK);
    if (old.offset === undefined) throw new Error(`${old.place.file} is neither YAML nor JSON. Change it by hand`);
    this.#proposals.push({ ...wish, old, text });
  }

  plan(cases: readonly Case[]): Change[] {
    const { refusals, notes } = this.#remarks;
    const bySpot = groupBy(this.#proposals, ({ old }) => spotOf(old));
    const users = usersOf(new Set(bySpot.keys()), bySpot.size > 0 ? cases : []);
    for (const [spot, group] of bySpot) {
      const [first] = group;
      if (!first) continue;
      const place = describePlace(first.old.place);
      const [one, two] = users.get(spot) ?? [];
      const rival = group.find(({ text }) => text !== first.text);
      const refuse = (reason: string) => refusals.push(...group.map((wish) => remarkOn(wish, reason)));
      if (one && two) {
        const sharers = one.name === two.name ? `${one.name} uses it twice` : `${one.name} and ${two.name} share it`;
        const cure =
          "Change it by hand, or give each its own. In a matrix, use a `baseline` with the matrix's variables in its path";
        refuse(`the \`equals\` at ${place} cannot be rewritten: ${sharers}. ${cure}`);
      } else if (rival) refuse(`${first.from} and ${rival.from} want different texts at ${place}. Accept one of them`);
      else if (first.text === first.old.text) notes.push(remarkOn(first, ALREADY_ACCEPTED));
      else {
        const action = `rewrite the \`equals\` for ${first.subject} at ${place}`;
        this.#planned.set({ cases: [first.testCase.id], action, details: describeChange(first) }, first);
      }
    }
    return [...this.#planned.keys()];
  }

  /** Gives how many were written. */
  async write(chosen: readonly Change[]): Promise<number> {
    let written = 0;
    const proposals = chosen.flatMap((change) => this.#planned.get(change) ?? []);
    for (const [file, own] of groupBy(proposals, ({ old }) => old.place.file)) {
      try {
        const { path, bytes, text } = await rewritten(file, own);
        await saveLike(bytes, text, path);
        written += own.length;
      } catch (error) {
        this.#remarks.refusals.push(
          ...own.map((wish) => remarkOn(wish, `cannot rewrite ${file}: ${messageOf(error)}`)),
        );
      }
    }
    return written;
  }
}
