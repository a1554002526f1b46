import * as internal from "./internal.ts";

/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const assertDataStore: typeof internal.assertDataStore = internal.assertDataStore;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const callQuietly: typeof internal.callQuietly = internal.callQuietly;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const createReporter: typeof internal.createReporter = internal.createReporter;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const deleteKey: typeof internal.deleteKey = internal.deleteKey;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const emulatorOrigin: typeof internal.emulatorOrigin = internal.emulatorOrigin;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const escapeControls: typeof internal.escapeControls = internal.escapeControls;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const guardStore: typeof internal.guardStore = internal.guardStore;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const hasMoreJsonItems: typeof internal.hasMoreJsonItems = internal.hasMoreJsonItems;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const isServiceHost: typeof internal.isServiceHost = internal.isServiceHost;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const MAX_TIMER_MS: typeof internal.MAX_TIMER_MS = internal.MAX_TIMER_MS;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const onAbort: typeof internal.onAbort = internal.onAbort;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const parseOptions: typeof internal.parseOptions = internal.parseOptions;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const quote: typeof internal.quote = internal.quote;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const readKey: typeof internal.readKey = internal.readKey;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const shortName: typeof internal.shortName = internal.shortName;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const signalOf: typeof internal.signalOf = internal.signalOf;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const sleep: typeof internal.sleep = internal.sleep;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const untilAborted: typeof internal.untilAborted = internal.untilAborted;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export const updateKey: typeof internal.updateKey = internal.updateKey;
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export class SharedTask<T> extends internal.SharedTask<T> {}
/** @deprecated It serves snapcap's own packages, and stays only for programs that use it. */
export class Turns extends internal.Mutex {}
