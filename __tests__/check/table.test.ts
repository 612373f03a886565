import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { repository } from '../support/cli.ts';

test('a worker thread makes a text check without loading zod', async () => {
  const entryPoints = [join(repository, 'src/check/text/evaluate.ts')];
  const { metafile } = await build({ entryPoints, bundle: true, platform: 'node', metafile: true, write: false });
  const inputs = Object.keys(metafile.inputs);
  expect(inputs).toContainEqual(expect.stringContaining('checks/value.ts'));
  expect(inputs.filter((path) => path.includes('node_modules/zod/'))).toEqual([]);
});
