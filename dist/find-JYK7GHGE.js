import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  findPattern,
  findTexts
} from "./chunk-L2HJR4ZR.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-NIJFVWUW.js";
import "./chunk-IBXU6WOE.js";
import "./chunk-5BIARSMU.js";
import "./chunk-E6AZRTMP.js";
export {
  findPattern,
  findTexts
};
