#!/usr/bin/env node
import module from "node:module";

const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
const caches = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && HOME + "/.cache");
if (caches) module.enableCompileCache?.(caches + "/claude-review");
await import("./command.js");
