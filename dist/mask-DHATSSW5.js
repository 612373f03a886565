import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  Masker
} from "./chunk-5QRDTMZG.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-MK3YT5AG.js";
import "./chunk-5BIARSMU.js";
import "./chunk-E6AZRTMP.js";
export {
  Masker
};
