export type { BrowserSession } from "./holder-window.ts";
export type { BrowserSignInOptions, SignInWithBrowserOptions, WindowOptions } from "./options.ts";
export { browserSignIn, signInWithBrowser } from "./sign-in.ts";
