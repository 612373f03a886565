/** False if there is no such process or group, or none that we may signal. */
export function sendSignalTo(target: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(target, signal);
  } catch {
    return false;
  }
}
