import { Writable } from 'node:stream';
import { expect, onTestFinished, test, vi } from 'vitest';
import { inBursts } from '../../src/report/burst.ts';

test('the first text goes at once, and what follows closely goes together and in order', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const writes = [];
  const stream = new Writable({
    writev(chunks, done) {
      writes.push(chunks.map(({ chunk }) => chunk).join(''));
      done();
    },
  });
  const { write, flush } = inBursts(stream);
  write('a');
  write('b');
  stream.write('plugin');
  write('c');
  expect(writes).toEqual(['a']);
  vi.advanceTimersByTime(100);
  write('d');
  write('e');
  flush();
  expect(writes).toEqual(['a', 'bpluginc', 'd', 'e']);
  expect(vi.getTimerCount()).toBe(0);
});
