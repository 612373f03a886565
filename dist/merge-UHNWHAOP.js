import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  mergeLegs
} from "./chunk-WQXQXDRL.js";
import "./chunk-CVDMFRQB.js";
import "./chunk-64CENWT2.js";
import "./chunk-GXJOEHIJ.js";
import "./chunk-WWZE7T7U.js";
import "./chunk-2GHQL6WC.js";
import "./chunk-5XD6H6BD.js";
import "./chunk-DLFFSVB4.js";
import "./chunk-QGRBQRZV.js";
import "./chunk-B2AXSZRR.js";
import "./chunk-UMPAMI3D.js";
import "./chunk-GTIMNIRH.js";
import "./chunk-EE4GQNWW.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-SKB2NHAE.js";
import "./chunk-INZ2SRZ2.js";
import "./chunk-6GEHXMHI.js";
import "./chunk-FW5JHOHE.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-RCERDZPE.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";
export {
  mergeLegs
};
