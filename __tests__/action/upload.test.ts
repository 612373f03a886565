import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { artifactName } from '../../src/action/upload.ts';
import { UploadClock } from '../../src/action/upload-clock.ts';

test('any prefix gives a new name that suits both GitHub and the disk', () => {
  const prefixes = fc.oneof(fc.string(), fc.string({ unit: 'binary', size: 'large' }));
  fc.assert(
    fc.property(prefixes, (prefix) => {
      const name = artifactName(prefix, 'a/b');
      expect(name).toMatch(/^[^"\\/:<>|*?\r\n\0]+\.zip$/);
      expect(Buffer.byteLength(name)).toBeLessThan(255);
      expect(artifactName(prefix, 'a/b')).not.toBe(name);
    }),
  );
});

test.each([
  { line: 'a sound line that stalls', sent: 2 ** 23, every: 4, until: 300, givesUpAt: 390 },
  { line: 'a trickle of small zips', sent: 900, every: 10, until: 900, givesUpAt: 90 },
  { line: 'a crawling line', sent: 2 ** 23, every: 60, until: 900, givesUpAt: 98 },
])('$line is given up after $givesUpAt s', ({ sent, every, until, givesUpAt }) => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => vi.useRealTimers());
  const clock = new UploadClock(90_000);
  let second = 0;
  while (!clock.overdue()) {
    vi.advanceTimersByTime(1000);
    if (++second % every === 0 && second <= until) clock.readClientLog(`Uploaded bytes ${sent}`);
  }
  expect(second).toBe(givesUpAt);
});
