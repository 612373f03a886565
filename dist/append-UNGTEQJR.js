import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  appendCase,
  describeCase
} from "./chunk-CNS4XJEZ.js";
import "./chunk-2ETY7NSX.js";
import "./chunk-LV4CWAE3.js";
import "./chunk-RCERDZPE.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";
export {
  appendCase,
  describeCase
};
