// Opens the window and waits. With "own", it handles SIGINT itself, by aborting.
import { signInWithBrowser } from "@snapcap/auth-browser";

const [emulator, handler] = process.argv.slice(2);
const controller = new AbortController();
if (handler === "own") process.once("SIGINT", () => controller.abort(7));
process.exitCode = await signInWithBrowser({ emulator, signal: controller.signal }).catch(Number);
