// Many programs print a prompt first, and only then turn the echo off or discard what was typed ahead.
// No person answers within that gap, but we can.
import { setTimeout as sleep } from 'node:timers/promises';
import { LIMITS } from '../../limits.ts';
import { cpuTicksOf, isWorking, listProcesses, TICKS_PER_SECOND } from '../process-table.ts';

const LONGEST_POLL_MS = 25;

/** Resolves once all the processes of a terminal wait for something, or it is clear that they have long work to do. */
export async function untilAtRest(session: number): Promise<void> {
  const deadline = performance.now() + LIMITS.typingWaitMs;
  let mostTicks: number | undefined;
  let restingBefore: string | undefined;
  for (let pause = 1; performance.now() < deadline; pause *= 2) {
    const members = listProcesses().filter((entry) => entry.session === session);
    const ticks = cpuTicksOf(members);
    mostTicks ??= ticks + LIMITS.typingCpuSeconds * TICKS_PER_SECOND;
    const resting = members.some(isWorking) ? undefined : members.map(({ pid }) => pid).join();
    // It takes two looks, since one can miss a child that starts meanwhile.
    if ((resting !== undefined && resting === restingBefore) || ticks >= mostTicks) return;
    restingBefore = resting;
    await sleep(Math.min(pause, LONGEST_POLL_MS));
  }
}
