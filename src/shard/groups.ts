// What the split shares out: cases that must stay together, weighed by nothing that differs between machines.
import { median, reachable, sum } from '../collections.ts';
import type { Case } from '../suite/model.ts';
import type { Weighed } from './split.ts';
import type { Timings } from './timings.ts';

/** When no case at all has a known time. */
const DEFAULT_SECONDS = 1;
/** Starting a command is never free, and weightless cases would all land on one shard. */
const LEAST_MS = 5;
/** Keeps sums of weights exact. */
const MOST_MS = 1e9;
/** An exclusive case holds a whole machine, whose real size must not count. */
const EXCLUSIVE_CORES = 4;

export interface Member {
  readonly testCase: Case;
  /** Its place in the whole selection, from 0. */
  readonly position: number;
  readonly ms: number;
  readonly cores: number;
}

export interface Group extends Weighed {
  readonly members: readonly Member[];
}

function membersOf(cases: readonly Case[], timings: Timings): Member[] {
  const stated = cases.map(({ id, spec }) => spec.value.resources?.estimated_time ?? timings.get(id));
  const usual = median(stated.filter((seconds) => seconds !== undefined)) ?? DEFAULT_SECONDS;
  return cases.map((testCase, position) => {
    const { skip, resources } = testCase.spec.value;
    const ms = skip ? 0 : Math.round(1000 * (stated[position] ?? usual));
    const cores = Math.max(resources?.cpu_cores ?? 1, resources?.exclusive ? EXCLUSIVE_CORES : 1);
    return { testCase, position, ms: Math.min(MOST_MS, Math.max(LEAST_MS, ms)), cores };
  });
}

/** In the order of their first cases. */
export function groupCases(cases: readonly Case[], timings: Timings): Group[] {
  const members = membersOf(cases, timings);
  const nodes = new Map(members.map((member) => [member.testCase.id, { member, links: [] as string[] }]));
  for (const { id, dependencies } of cases) {
    for (const other of dependencies) {
      nodes.get(id)?.links.push(other);
      nodes.get(other)?.links.push(id);
    }
  }
  const groups: Group[] = [];
  for (const start of nodes.keys()) {
    const ids = [...reachable([start], (id) => nodes.get(id)?.links ?? [])];
    const together = ids.flatMap((id) => nodes.get(id)?.member ?? []);
    groups.push({ members: together, weight: sum(together.map(({ ms, cores }) => ms * cores)) });
    // The loop passes over what is deleted.
    for (const id of ids) nodes.delete(id);
  }
  return groups;
}
