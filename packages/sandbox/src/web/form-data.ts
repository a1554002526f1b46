import type { BrowserWindow, HTMLFormElement } from "happy-dom";
import { bridgeClass } from "../realm/bridge.ts";
import type { Realm } from "../realm/realm.ts";

/** Node's `FormData`, which also takes the text fields of a form. */
export function makeFormData(realm: Realm, DomFormData: BrowserWindow["FormData"]): object {
  return class extends (bridgeClass(realm, "FormData") as typeof FormData) {
    constructor(form?: HTMLFormElement) {
      super();
      for (const [name, value] of form ? new DomFormData(form) : []) {
        if (typeof value === "string") this.append(name, value);
      }
    }
  };
}
