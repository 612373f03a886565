import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  appendCase,
  describeCase
} from "./chunk-2HHA4FDV.js";
import "./chunk-IL2B66RB.js";
import "./chunk-MK3YT5AG.js";
import "./chunk-LV4CWAE3.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  appendCase,
  describeCase
};
