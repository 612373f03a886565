import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/io/paths.ts
import { isAbsolute, relative, sep } from "node:path";
function isInside(folder, path) {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
function displayPath(path, base = process.cwd()) {
  return (isInside(base, path) ? relative(base, path) || "." : path).split(sep).join("/");
}

export {
  isInside,
  displayPath
};
