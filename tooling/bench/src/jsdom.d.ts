// @types/jsdom would bring the DOM's globals into the type check of the whole repository.
declare module "jsdom" {
  export class JSDOM {
    constructor(html: string, options: { url: string; runScripts: "outside-only" });
    readonly window: { eval(source: string): unknown; close(): void };
  }
}
