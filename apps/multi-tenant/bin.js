#!/usr/bin/env node
// Not in dist: an install links this file before anything is built.
import "./dist/main.js";
