#!/usr/bin/env node
import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  compareCommand,
  runProgram
} from "./chunk-2K6TVX6J.js";
import "./chunk-G45P4VKI.js";
import "./chunk-B6AV3234.js";
import "./chunk-LTMNUX37.js";
import "./chunk-VGZRMNWJ.js";
import "./chunk-NNYE5I4N.js";
import "./chunk-O4UQ3A5G.js";
import "./chunk-CB2N66DR.js";
import "./chunk-ZDJ2A5RI.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-U5V4ZOU3.js";
import "./chunk-WCACGYIN.js";
import "./chunk-RPAAFARS.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-QSHL4BIP.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";

// src/cli/compare-files.ts
await runProgram(compareCommand("compare-files"));
