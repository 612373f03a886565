// A first pass over the baseline, which gives each number its rule and its scale.
import { parseNumber } from '../decimal.ts';
import type { NumberRule } from '../tally.ts';
import type { Tolerances } from '../tolerance.ts';
import { FieldPaths, type FieldScope } from '../tree/fields.ts';
import type { Gauge } from '../tree/findings.ts';
import { JSON_PATHS, joinGeneralPath } from './paths.ts';
import type { Step, Value } from './value.ts';

/** The numbers that share a scale. */
class Group {
  largest = 0;
  readonly #gauges: Gauge[] = [];

  gaugeFor(rule: NumberRule): Gauge {
    const known = this.#gauges.find((gauge) => gauge.rule === rule);
    if (known) return known;
    const gauge = { rule, group: this };
    this.#gauges.push(gauge);
    return gauge;
  }
}

/** A list, with the lists that stand directly in it. */
interface Block {
  readonly all: Group;
  /** By the place in the innermost lists. */
  readonly columns: Map<Step, Group>;
}

function groupIn<Key>(groups: Map<Key, Group>, key: Key): Group {
  const group = groups.get(key) ?? new Group();
  groups.set(key, group);
  return group;
}

export function attachGauges(baseline: Value, tolerances: Tolerances, tick: () => void): void {
  if (!tolerances.needsScales && tolerances.names.length === 0) return;
  const fields = new FieldPaths(tolerances, JSON_PATHS);
  const byPath = new Map<string, Group>();

  const measure = (value: Value, scope: FieldScope<Step>, block: Group, column: Group) => {
    const size = Math.abs(parseNumber(value.text) ?? 0);
    if (size < Infinity) for (const group of [block, column]) group.largest = Math.max(group.largest, size);
    const rule = fields.ruleAt(scope);
    value.gauge = (rule.relativeTo === 'column' ? column : block).gaugeFor(rule);
  };

  /** `outer` is the block of the list that the value stands in. */
  const visit = (value: Value, kind: string, scope: FieldScope<Step>, outer?: Block): void => {
    if (value.kind === 'number') {
      const group = groupIn(byPath, kind);
      measure(value, scope, group, group);
      return;
    }
    const block = value.kind === 'list' ? (outer ?? { all: new Group(), columns: new Map() }) : undefined;
    for (const child of value.children) {
      tick();
      const inner = fields.enter(scope, child.step);
      if (block && child.kind === 'number')
        measure(child, inner, block.all, outer ? groupIn(block.columns, child.step) : block.all);
      else visit(child, joinGeneralPath(kind, child.step), inner, block);
    }
  };
  visit(baseline, '', fields.root);
}
