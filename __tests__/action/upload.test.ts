import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { artifactName, uploadFiles } from '../../src/action/upload.ts';
import { UploadClock } from '../../src/action/upload-clock.ts';
import { artifactService } from '../support/action.ts';
import { sandbox } from '../support/sandbox.ts';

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
  { line: 'a trickle of small zips', sent: 900, every: 10, until: 900, givesUpAt: 91 },
  { line: 'a crawling line', sent: 2 ** 23, every: 60, until: 900, givesUpAt: 98 },
])('$line is given up after $givesUpAt s', ({ sent, every, until, givesUpAt }) => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => vi.useRealTimers());
  const clock = new UploadClock(90_000);
  let second = 0;
  while (!clock.overdue()) {
    vi.advanceTimersByTime(1000);
    if (++second % every === 0 && second <= until) clock.noteProgress((sent * second) / every);
  }
  expect(second).toBe(givesUpAt);
});

/** Real bytes to the real service, under a clock that only the test moves. */
async function startUploads(count, bytes, timeoutSeconds, line) {
  const service = await artifactService();
  service.line = line;
  const env = {
    ...service.admit('job'),
    GITHUB_SERVER_URL: 'http://github.localhost',
    ACTIONS_ARTIFACT_UPLOAD_TIMEOUT_MS: String(timeoutSeconds * 1000),
    no_proxy: '127.0.0.1',
    NO_PROXY: '127.0.0.1',
  };
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  vi.useFakeTimers({ toFake: ['performance', 'setInterval', 'clearInterval'] });
  onTestFinished(() => {
    vi.useRealTimers();
    vi.unstubAllEnvs();
  });
  const file = join(sandbox({ 'a.zip': Buffer.alloc(bytes) }), 'a.zip');
  const uploads = Array.from({ length: count }, (_, at) => ({ key: `${at}`, name: `${at}.zip`, file }));
  return uploadFiles(uploads, {}, new AbortController().signal);
}

test('zips on a steady 1.2 MB/s line all arrive, though they take three times the limit', async () => {
  const { links, loss } = await startUploads(18, 2e6, 10, async (bytes) => vi.advanceTimersByTime(bytes / 1200));
  expect([links.size, loss]).toEqual([18, undefined]);
  expect(performance.now()).toBeGreaterThan(29_000);
});

test('part of a block earns time, and a line that then dies is given up', async () => {
  let arrived = 0;
  let wasStillWaiting = false;
  const { links, reason } = await startUploads(1, 7 * 2 ** 20, 90, async (bytes) => {
    // The line is silent for 89 s, carries 4 MB at 1.2 MB/s, and dies.
    if (arrived === 0) vi.advanceTimersByTime(89_000);
    arrived += bytes;
    if (arrived < 4e6) return void vi.advanceTimersByTime(bytes / 1200);
    wasStillWaiting = vi.getTimerCount() > 0;
    vi.advanceTimersByTime(10_000);
    await new Promise(() => {});
  });
  expect([links.size, reason]).toEqual([0, expect.stringContaining('down or too slow')]);
  expect(wasStillWaiting, 'past the first 90 s').toBe(true);
});
