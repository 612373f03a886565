import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  asLeg,
  readLegs
} from "./chunk-NQIKEIUX.js";
import "./chunk-W6P3TZBG.js";
import "./chunk-WWZE7T7U.js";
import "./chunk-TW66A7PB.js";
import "./chunk-HWPFIQJO.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-MK3YT5AG.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  asLeg,
  readLegs
};
