import { expect } from 'vitest';
import { Scheduler } from '../../src/schedule/scheduler.ts';

/** Runs the jobs on a simulated clock. `watch` sees what runs after each admission. */
export function simulate(jobs, capacity, { inOrder = false, prerequisitesOf, watch = () => {} } = {}) {
  const scheduler = new Scheduler(jobs, capacity, { inOrder, prerequisitesOf });
  const starts = new Map();
  const running = [];
  const endOf = (each) => starts.get(each) + each.takes;
  for (let now = 0; ; ) {
    for (const each of scheduler.admit(now)) {
      if (starts.has(each)) throw new Error('Started twice');
      starts.set(each, now);
      running.push(each);
    }
    watch(running, starts);
    if (running.length === 0) break;
    const done = running.sort((a, b) => endOf(a) - endOf(b)).shift();
    now = endOf(done);
    scheduler.finish(done);
  }
  expect(starts.size).toBe(jobs.length);
  return starts;
}
