import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  Masker
} from "./chunk-B2AXSZRR.js";
import "./chunk-INZ2SRZ2.js";
import "./chunk-RCERDZPE.js";
import "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";
export {
  Masker
};
