import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/text/first-difference.ts
function firstDifference(a, b) {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return index;
}

export {
  firstDifference
};
