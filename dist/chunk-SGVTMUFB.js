import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/io/block-file.ts
import { closeSync, openSync, readSync } from "node:fs";
var BlockFile = class {
  #descriptor;
  constructor(path) {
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
function readAt(path, position, length) {
  const file = new BlockFile(path);
  try {
    return file.read(Buffer.allocUnsafe(length), position);
  } finally {
    file.close();
  }
}
function refuseSpecialFile(stats) {
  if (!stats.isFile()) throw new Error("it is a pipe, socket or device. Write its content to a file first");
}

export {
  BlockFile,
  readAt,
  refuseSpecialFile
};
