#!/usr/bin/env node
import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  compareCommand,
  runProgram
} from "./chunk-XH33HCXH.js";
import "./chunk-QJ3P2F2J.js";
import "./chunk-R6S2HI4L.js";
import "./chunk-2GRDMMJN.js";
import "./chunk-B6AV3234.js";
import "./chunk-W56RPZ55.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-NIJFVWUW.js";
import "./chunk-7ZPCXDXL.js";
import "./chunk-U5V4ZOU3.js";
import "./chunk-5CSAQMMX.js";
import "./chunk-RPAAFARS.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-IBXU6WOE.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";

// src/cli/compare-files.ts
await runProgram(compareCommand("compare-files"));
