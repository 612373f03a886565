import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/collections.ts
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
function mapValues(items, change) {
  return Object.fromEntries(Object.entries(items ?? {}).map(([name, item]) => [name, change(item, name)]));
}
function reachable(starts, next) {
  const reached = new Set(starts);
  for (const node of reached) for (const other of next(node)) reached.add(other);
  return reached;
}
function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}
function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const [low, high] = [sorted[sorted.length - 1 >> 1], sorted[sorted.length >> 1]];
  return low === void 0 || high === void 0 ? void 0 : low / 2 + high / 2;
}

export {
  groupBy,
  mapValues,
  reachable,
  sum,
  median
};
