// The summary's first tables: the failures by cause, and the passes that are nearing their tolerance.
import { statusLabel } from '../report/failure.ts';
import type { Group, Overview } from '../report/overview.ts';
import {
  describeNews,
  describeRange,
  describeRise,
  describeTotals,
  namesOf,
  RISING_TITLE,
} from '../report/overview-words.ts';
import { clip, formatCount } from '../text/format.ts';
import { code, NAME_LENGTH, nameOf, tableSection } from './summary-html.ts';

function groupRow(group: Group): string[] {
  const { status, title, cases } = group;
  const facts = [describeRange(group), describeNews(cases)].filter(Boolean);
  return [
    formatCount(cases.length),
    [`${statusLabel(status)} ${code(title)}`, ...facts].join('<br>'),
    namesOf(group, nameOf),
  ];
}

export function overviewSections({ groups, rising }: Overview, bytes: number): string {
  const [first, second] = groups.flatMap(({ cases }) => cases);
  const causes = second || first?.isNew !== undefined ? groups.map(groupRow) : [];
  const shares = rising.map((share) => [
    nameOf(share.result),
    code(clip(share.name, NAME_LENGTH)),
    describeRise(share),
  ]);
  return (
    tableSection(describeTotals(groups), ['Cases', 'Cause', 'Look first at'], causes, bytes) +
    tableSection(RISING_TITLE, ['Case', 'Baseline', 'Share of the tolerance'], shares, bytes)
  );
}
