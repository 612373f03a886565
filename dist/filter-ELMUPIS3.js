import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  archiveFilter,
  isLog
} from "./chunk-VS6D7HOB.js";
import "./chunk-U5CXVESC.js";
import "./chunk-E6AZRTMP.js";
export {
  archiveFilter,
  isLog
};
