// Samples the memory and CPU time of process trees from /proc. One timer and one listing serve them all.
import { groupBy, reachable, sum } from '../collections.ts';
import { readSystemFile } from '../io/system-file.ts';
import { KIB, LIMITS } from '../limits.ts';
import { cpuTicksOf, listProcesses, type ProcessEntry, TICKS_PER_SECOND } from './process-table.ts';

const meters = new Set<Meter>();
let isSampling = false;

/** Measures some commands together. What it reports was seen, so the truth is never less. */
export class Meter {
  readonly #since = performance.now();
  readonly #leaders = new Set<number>();
  readonly #ticksByLeader = new Map<number, number>();
  #peakKib = 0;

  constructor() {
    if (process.platform !== 'linux') return;
    meters.add(this);
    if (!isSampling) sampleAfter(LIMITS.usageSampleMs);
  }

  /** `leader` leads a session of its own. */
  track(leader: number): void {
    this.#leaders.add(leader);
  }

  /** Call it once the tree is gone, since its pid may be given out again. */
  forget(leader: number): void {
    this.#leaders.delete(leader);
  }

  /** Undefined if no process was seen. */
  close(): { peakMb: number; cpuSeconds: number } | undefined {
    meters.delete(this);
    if (this.#ticksByLeader.size === 0) return undefined;
    return { peakMb: this.#peakKib / KIB, cpuSeconds: sum([...this.#ticksByLeader.values()]) / TICKS_PER_SECOND };
  }

  isDue(now: number): boolean {
    return this.#leaders.size > 0 && now - this.#since >= LIMITS.usageFirstSampleMs;
  }

  sample(treeOf: (leader: number) => ProcessEntry[]): void {
    const pids = [...this.#leaders].flatMap((leader) => {
      const tree = treeOf(leader);
      // A child's time passes to its parent when it ends.
      const ticks = cpuTicksOf(tree);
      if (tree.length > 0) this.#ticksByLeader.set(leader, Math.max(ticks, this.#ticksByLeader.get(leader) ?? 0));
      return tree.map(({ pid }) => pid);
    });
    const resident = sum(pids.map(residentKib));
    if (resident <= this.#peakKib) return;
    // Forked processes share pages. Dividing those among them is slow, so it is done only for a new peak.
    this.#peakKib = Math.max(this.#peakKib, pids.length === 1 ? resident : sum(pids.map(proportionalKib)));
  }
}

function sampleAll(): void {
  const started = performance.now();
  const due = [...meters].filter((meter) => meter.isDue(started));
  if (due.length > 0) {
    const treeOf = treesIn(listProcesses());
    for (const meter of due) meter.sample(treeOf);
  }
  sampleAfter(Math.max(LIMITS.usageSampleMs, (performance.now() - started) / LIMITS.usageSampleShare));
}

function sampleAfter(milliseconds: number): void {
  isSampling = meters.size > 0;
  if (isSampling) setTimeout(sampleAll, milliseconds).unref();
}

/** A tree is a session, with all that descends from it. */
function treesIn(all: readonly ProcessEntry[]): (leader: number) => ProcessEntry[] {
  const byParent = groupBy(all, ({ parent }) => parent);
  const bySession = groupBy(all, ({ session }) => session);
  const followersOf = (pid: number) => [...(byParent.get(pid) ?? []), ...(bySession.get(pid) ?? [])];
  return (leader) => [...reachable(followersOf(leader), ({ pid }) => followersOf(pid))];
}

/** Mapped files are left out, since the system can drop their pages. */
function residentKib(pid: number): number {
  return kibIn(`/proc/${pid}/status`, /^Rss(?:Anon|Shmem):\s+(\d+)/gm) ?? 0;
}

function proportionalKib(pid: number): number {
  return kibIn(`/proc/${pid}/smaps_rollup`, /^Pss_(?:Anon|Shmem):\s+(\d+)/gm) ?? residentKib(pid);
}

function kibIn(file: string, fields: RegExp): number | undefined {
  const amounts = [...(readSystemFile(file) ?? '').matchAll(fields)].map(([, kib]) => Number(kib));
  return amounts.length > 0 ? sum(amounts) : undefined;
}
