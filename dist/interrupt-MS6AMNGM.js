import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  interruptSignal
} from "./chunk-PKZF4OYD.js";
import "./chunk-E6AZRTMP.js";
export {
  interruptSignal
};
