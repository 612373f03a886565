import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  consoleReporter,
  streamReporter
} from "./chunk-T2BDC2HM.js";
import "./chunk-NJBBUX2P.js";
import "./chunk-UMPAMI3D.js";
import "./chunk-EE4GQNWW.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-K4G25NB3.js";
import "./chunk-34LGUGDF.js";
import "./chunk-INZ2SRZ2.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-RCERDZPE.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";
export {
  consoleReporter,
  streamReporter
};
