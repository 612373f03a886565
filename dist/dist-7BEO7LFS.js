import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  require_dist
} from "./chunk-LV4CWAE3.js";
import "./chunk-E6AZRTMP.js";
export default require_dist();
