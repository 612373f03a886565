import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  lastNumber,
  value
} from "./chunk-Q642ZBHQ.js";
import "./chunk-GPF4UQVK.js";
import "./chunk-PFWV464O.js";
import "./chunk-2VRDPUOZ.js";
import "./chunk-LMUXCZ7W.js";
import "./chunk-SKB2NHAE.js";
import "./chunk-SGVTMUFB.js";
import "./chunk-INZ2SRZ2.js";
import "./chunk-UWDMNBYX.js";
import "./chunk-BFQQMZHS.js";
import "./chunk-VB4EWLPP.js";
import "./chunk-UVBAGCAO.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-RCERDZPE.js";
import "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";
export {
  lastNumber,
  value
};
