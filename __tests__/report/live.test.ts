import { expect, test } from 'vitest';
import { liveText } from '../../src/report/live.ts';

test('says once that a slow reader misses output, and goes on when it has caught up', () => {
  const backlogs = [0, 1e9, 1e9, 0];
  const describe = liveText(() => backlogs.shift());
  const texts = ['1', '2', '3', '4'].map((text) => describe({ caseId: 'a', text }, true));
  expect(texts).toEqual(['a | 1\n', expect.stringContaining('omitted'), '', 'a | 4\n']);
});
