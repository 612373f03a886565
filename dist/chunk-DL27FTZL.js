import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/bundle-file.ts
import { fileURLToPath } from "node:url";
function bundleFile(name) {
  return fileURLToPath(new URL(`../dist/${name}`, import.meta.url));
}

export {
  bundleFile
};
