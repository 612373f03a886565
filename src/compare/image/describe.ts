import { formatCount, plural } from '../../text/format.ts';
import type { ImageSummary } from '../types.ts';

/** A headline, then indented details. */
export function describeImage(summary: ImageSummary): string[] {
  const { name, pixels, differing, atol, max_differing, largest_error, passing } = summary;
  const beyond = atol > 0 ? ` by more than atol ${atol}` : '';
  const allowed = max_differing > 0 ? ` (max_differing ${max_differing})` : '';
  const verdict = `${formatCount(differing)} of ${plural(pixels, 'pixel')} ${differing === 1 ? 'differs' : 'differ'}${beyond}${allowed}`;
  // A tolerance that lets every image pass is no cure.
  const cures = passing && [
    ...(passing.atol < 255 ? [`atol ${passing.atol}`] : []),
    ...(passing.max_differing < 1 ? [`max_differing ${passing.max_differing}`] : []),
  ];
  return [
    name === '' ? verdict : `${name}: ${verdict}`,
    `  largest error: ${largest_error} of 255 levels`,
    ...(cures?.length ? [`  ${name === '' ? 'would pass with' : 'this image alone needs'} ${cures.join(' or ')}`] : []),
  ];
}
