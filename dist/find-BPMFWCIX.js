import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  findPattern,
  findTexts
} from "./chunk-GKQKGJFJ.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-2YAPTWSC.js";
import "./chunk-MQTXVM5Q.js";
import "./chunk-5BIARSMU.js";
import "./chunk-E6AZRTMP.js";
export {
  findPattern,
  findTexts
};
