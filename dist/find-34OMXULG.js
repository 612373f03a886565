import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  findPattern,
  findTexts
} from "./chunk-2ORLOY24.js";
import "./chunk-VZOQP6FQ.js";
import "./chunk-IMNASIUB.js";
import "./chunk-5BIARSMU.js";
import "./chunk-E6AZRTMP.js";
export {
  findPattern,
  findTexts
};
