import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  asLeg,
  readLegs
} from "./chunk-E3SB2GQL.js";
import "./chunk-KYANDTUJ.js";
import "./chunk-W6P3TZBG.js";
import "./chunk-HWPFIQJO.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-QDFUMV3C.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  asLeg,
  readLegs
};
