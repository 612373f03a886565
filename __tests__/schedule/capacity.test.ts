import { expect, test } from 'vitest';
import { InputError } from '../../src/errors.ts';
import { capacityFor } from '../../src/schedule/capacity.ts';

const machine = { cores: 4, memory_mb: 8000 };

test.each([
  [{}, 1, 4],
  [{ workers: 'auto' }, 4, 4],
  [{ workers: '2' }, 2, 4],
  [{ workers: '9' }, 9, 9],
  [{ workers: 'x1.5' }, 6, 6],
  [{ workers: 'x0.1' }, 1, 4],
  [{ workers: '9', cpuCores: 2 }, 9, 2],
  [{ workers: ' Auto ', cpuCores: 8 }, 8, 8],
])('%j gives %i workers and %i cores', (wishes, workers, cores) => {
  expect(capacityFor(machine, wishes)).toEqual({ workers, cores, memoryMb: 8000 });
});

test('memory can be set', () => {
  expect(capacityFor(machine, { memoryMb: 100 }).memoryMb).toBe(100);
});

test.each(['0', '-1', '1.5', 'x', 'x0', '2x', '', 'many', '1e3'])('refuses workers %j', (workers) => {
  expect(() => capacityFor(machine, { workers })).toThrow(InputError);
});
