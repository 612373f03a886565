import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  findPattern,
  findTexts
} from "./chunk-PHBZSFXW.js";
import "./chunk-P3FMM3NR.js";
import "./chunk-NKTSWAKG.js";
import "./chunk-5BIARSMU.js";
import "./chunk-E6AZRTMP.js";
export {
  findPattern,
  findTexts
};
