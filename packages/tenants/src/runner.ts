// `@snapcap/tenants/runner`: what a command-line program around a host needs.
export { HOST_FLAGS, HOST_USAGE, type HostFlags, readHostFlags } from "./runner/flags.ts";
export { describeError, runProgram } from "./runner/program.ts";
export { type Samples, startSamples } from "./runner/samples.ts";
