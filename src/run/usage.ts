// Measures the memory and CPU time that an attempt takes.
import { LIMITS } from '../limits.ts';
import type { Launcher, Started } from '../process/launcher.ts';
import { Meter } from '../process/usage.ts';
import { OomKills } from '../process/usage-oom.ts';
import type { Usage } from '../results/types.ts';
import { type AttemptRecord, rewordFirstFault } from './record.ts';
import { megabytes } from './usage-warnings.ts';

/** How a shell reports a child that died of SIGKILL. */
const KILLED_EXIT_CODE = 137;

const systemOomKills = new OomKills();

/** Observes one attempt through the commands that it launches. */
export class UsageObserver {
  readonly #meter = new Meter();
  readonly #oomKillsRose: () => boolean;
  #ranOutOfMemory = false;

  constructor(oomKills = systemOomKills) {
    this.#oomKillsRose = oomKills.mark();
  }

  around(launcher: Launcher): Launcher {
    return async (launch) => this.#observe(await launcher(launch));
  }

  /** Ends the measuring. If the system killed a command for lack of memory, the attempt's first fault says so. */
  close(seconds: number, record: Pick<AttemptRecord, 'faults'>): Usage {
    const seen = this.#meter.close();
    if (this.#ranOutOfMemory) {
      const peak = seen ? ` after it had taken at least ${megabytes(seen.peakMb)}` : '';
      const cause = `killed for lack of memory${peak}. Set \`resources.min_memory_mb\` so that less runs beside it, or use a larger machine`;
      rewordFirstFault(record, (message) => `${cause}\n${message}`);
    }
    return seen && seconds > LIMITS.usageLeastSeconds
      ? { peak_memory_mb: Math.round(seen.peakMb * 10) / 10, cpu_seconds: seen.cpuSeconds }
      : {};
  }

  #observe(started: Started): Started {
    let killedByUs = false;
    this.#meter.track(started.pid);
    void started.exited.then(({ code, signal }) => {
      if (!killedByUs && (signal === 'SIGKILL' || code === KILLED_EXIT_CODE))
        this.#ranOutOfMemory ||= this.#oomKillsRose();
    });
    return {
      ...started,
      signal: (name) => {
        killedByUs ||= name === 'SIGKILL';
        started.signal(name);
      },
      stop: (graceMs) => {
        killedByUs = true;
        return started.stop(graceMs).finally(() => this.#meter.forget(started.pid));
      },
    };
  }
}
