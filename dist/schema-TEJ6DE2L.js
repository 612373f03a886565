import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  compareOptionsSchema,
  tolerance,
  typeSchema
} from "./chunk-IRDMQJKD.js";
import "./chunk-UWDMNBYX.js";
import "./chunk-BFQQMZHS.js";
import "./chunk-P4ULN3Q4.js";
import "./chunk-VB4EWLPP.js";
import "./chunk-UVBAGCAO.js";
import "./chunk-LOOQ3EDN.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-7E2BZN4J.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";
export {
  compareOptionsSchema,
  tolerance,
  typeSchema
};
