import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from 'yaml';
import * as z from 'zod';
import { bundleFile } from '../../src/bundle-file.ts';

export const ACTION_ROOT = resolve(bundleFile('..'));

const manifestSchema = z.object({
  inputs: z.record(z.string(), z.object({ description: z.string(), default: z.string().optional() })),
  outputs: z.record(z.string(), z.object({ description: z.string() })),
  runs: z.object({ main: z.string() }),
});

export function readManifest(
  text = readFileSync(join(ACTION_ROOT, 'action.yml'), 'utf8'),
): z.output<typeof manifestSchema> {
  return manifestSchema.parse(parse(text));
}
