import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/compare/equal-run.ts
var SHORT_RUN = 64;
function equalRun(a, atA, b, atB) {
  const most = Math.min(a.length - atA, b.length - atB);
  let length = 0;
  while (length < most && length < SHORT_RUN && a[atA + length] === b[atB + length]) length++;
  if (length < SHORT_RUN) return length;
  for (let step = SHORT_RUN * 8, growing = true; step >= SHORT_RUN && length < most; ) {
    const end = Math.min(most, length + step);
    if (a.compare(b, atB + length, atB + end, atA + length, atA + end) === 0) length = end;
    else growing = false;
    step = growing ? step * 8 : step / 2;
  }
  while (length < most && a[atA + length] === b[atB + length]) length++;
  return length;
}

export {
  equalRun
};
