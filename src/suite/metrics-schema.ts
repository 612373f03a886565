import * as z from 'zod';
import { scanned } from '../check/text/fields.ts';
import { nonEmptyText, oneOrMany } from '../schema/scalars.ts';

const metricSchema = z.strictObject({
  name: nonEmptyText.describe('The name in reports and in the history.'),
  pattern: scanned.describe(
    'Finds the number in the output. The last match counts: its group `value`, else its first group, else all of it.',
  ),
  unit: nonEmptyText.optional().describe('The unit to show after the number.'),
  better: z
    .enum(['lower', 'higher'])
    .optional()
    .describe('Whether a lower or a higher number is an improvement. Default: `lower`.'),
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
