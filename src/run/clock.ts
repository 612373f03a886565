export function roundSeconds(seconds: number): number {
  return Math.round(seconds * 10_000) / 10_000;
}

export function stopwatch(): () => number {
  const start = performance.now();
  return () => roundSeconds((performance.now() - start) / 1000);
}
