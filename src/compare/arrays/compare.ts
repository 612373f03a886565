// Walks two trees of arrays side by side.
import type { Recorder } from '../recorder.ts';
import { EXACT, type NumberRule } from '../tally.ts';
import type { CompareOptions } from '../types.ts';
import { DataComparer } from './data.ts';
import { describeType } from './element.ts';
import { ignoredBy, selectedPaths } from './select.ts';
import { ancestorsOf, childPath, find, lineageOf, splitPath } from './tree.ts';
import type { ArrayNode, ArrayTree, Entry } from './types.ts';

export const ARRAY_DEFAULTS: NumberRule = { ...EXACT, exactIntegers: true };

/** `defaults` apply where the options give no tolerance. */
export function compareArrays(
  baseline: ArrayTree,
  actual: ArrayTree,
  options: CompareOptions,
  recorder: Recorder,
  defaults = ARRAY_DEFAULTS,
): void {
  const data = new DataComparer(options, recorder, defaults);
  const isIgnored = ignoredBy(options.ignore);
  const selected = selectedPaths([baseline, actual], options, recorder.progress);
  const expands = !selected || options.expand_path !== false;
  const visited = new Set<string>();
  const groups: [string, ArrayNode, ArrayNode][] = [];
  let compared = 0;

  const compareAttributes = (path: string, nodeB: ArrayNode, nodeA: ArrayNode): void => {
    const [inB, inA] = [nodeB.attributeNames(), nodeA.attributeNames()];
    for (const name of [...new Set([...inB, ...inA])].sort()) {
      if (isIgnored(path, name)) continue;
      const [b, a] = [inB.has(name) && nodeB.attribute(name), inA.has(name) && nodeA.attribute(name)];
      if (b && a) data.attribute(path, name, b, a);
      else if (!baseline.optionalAttributes?.includes(name))
        data.same(`${path}@${name}`, b ? 'an attribute' : null, a ? 'an attribute' : null, 'kind');
    }
  };

  const compareNodes = (path: string, b: ArrayNode, a: ArrayNode): void => {
    // Links give a node several names, and may lead in circles.
    const key = `${b.identity}\0${a.identity}`;
    if (visited.has(key) || !data.same(path, `a ${b.kind}`, `a ${a.kind}`, 'kind')) return;
    visited.add(key);
    if (b.names.size + a.names.size > 0) groups.push([path, b, a]);
    const [dataB, dataA, typeB, typeA] = [b.data(), a.data(), b.definedType?.(), a.definedType?.()];
    if (dataB && dataA) data.arrays(path, dataB, dataA, b);
    if (typeB && typeA) data.same(path, describeType(typeB), describeType(typeA), 'type');
    if (!options.structure_only) compareAttributes(path, b, a);
  };

  const compareEntries = (path: string, b: Entry | undefined, a: Entry | undefined): void => {
    compared++;
    recorder.progress();
    if (!data.same(path, b?.description ?? null, a?.description ?? null, 'kind')) return;
    if (!b?.node || !a?.node) recorder.warn(`${path} is ${b?.description} in both files`);
    // What a local alias names gets its own turn, unless the selection leaves it out.
    else if (selected || b.alias !== 'local' || a.alias !== 'local') compareNodes(path, b.node, a.node);
  };

  const chosen = new Set(selected ?? ['/']);
  for (const path of chosen) {
    const isCovered = expands && ancestorsOf(path).some((ancestor) => chosen.has(ancestor));
    if (isCovered || lineageOf(path).some((part) => isIgnored(part))) continue;
    const [parent, name] = splitPath(path);
    if (path === '/') compareNodes(path, baseline.root, actual.root);
    else compareEntries(path, find(baseline.root, parent)?.member(name), find(actual.root, parent)?.member(name));
  }
  for (const [parent, b, a] of groups) {
    for (const name of new Set([...b.names, ...a.names])) {
      const path = childPath(parent, name);
      if (isIgnored(path)) continue;
      if (expands) compareEntries(path, b.member(name), a.member(name));
      else if (!chosen.has(path))
        data.same(path, b.names.has(name) ? 'a member' : null, a.names.has(name) ? 'a member' : null, 'kind');
    }
  }
  const hasMembers = baseline.root.names.size + actual.root.names.size > 0;
  if ((compared === 0 && expands && hasMembers) || visited.size + compared === 0)
    throw new Error(`\`ignore\` leaves nothing of ${baseline.name} to compare`);
  data.finish();
}
