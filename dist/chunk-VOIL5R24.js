import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/compare/blocks.ts
import { closeSync, openSync, readSync } from "node:fs";
var BlockFile = class {
  #descriptor;
  constructor({ path }) {
    this.#descriptor = openSync(path, "r");
  }
  /** The part of `buffer` that was filled: all of it, unless the file ends. */
  read(buffer, position) {
    let filled = 0;
    while (filled < buffer.length) {
      const count = readSync(this.#descriptor, buffer, filled, buffer.length - filled, position + filled);
      if (count === 0) break;
      filled += count;
    }
    return buffer.subarray(0, filled);
  }
  close() {
    closeSync(this.#descriptor);
  }
};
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
  BlockFile,
  equalRun
};
