import * as z from 'zod';
import { scanned } from '../check/text/fields.ts';
import { nonEmptyText, oneOrMany } from '../schema/scalars.ts';

const metricSchema = z.strictObject({
  name: nonEmptyText.describe('The name in reports and in the history.'),
  pattern: scanned.describe(
    'The number is the group named `value`, else the first group, else the whole, of its last match in the output.',
  ),
  unit: nonEmptyText.optional().describe('Shown after the number.'),
  better: z.enum(['lower', 'higher']).optional().describe('Which way is an improvement. `lower` by default.'),
});

export type MetricSpec = z.output<typeof metricSchema>;

export const metricsSchema = oneOrMany(metricSchema).superRefine((metrics, context) => {
  const names = new Set<string>();
  for (const [index, { name }] of metrics.entries()) {
    if (names.has(name))
      context.addIssue({
        code: 'custom',
        path: [index, 'name'],
        message: 'is that of an earlier metric: choose another',
      });
    names.add(name);
  }
});
