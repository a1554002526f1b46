import { CSSStyleSheet, HTMLImageElement, HTMLMediaElement, PropertySymbol } from "happy-dom";
import { across, bridgeFunction } from "../realm/bridge.ts";
import type { Realm } from "../realm/realm.ts";

const realms = new WeakMap<object, Realm>();
let sharedClassesBridged = false;

/**
 * happy-dom's async methods give host promises. A script that throws in `.then()` of one would
 * leave a rejection that passes for the host's, and ends the process.
 */
export function bridgeDomPromises(realm: Realm): void {
  const { window } = realm;
  const { navigator } = window;
  const own = (owner: object, ...names: string[]): void => {
    for (const name of names)
      Reflect.set(owner, name, bridgeFunction(realm, Reflect.get(owner, name)));
  };
  own(window, "createImageBitmap", "getScreenDetails");
  own(window.customElements, "whenDefined");
  own(window.MediaStreamTrack.prototype, "applyConstraints");
  own(window.RemotePlayback.prototype, "watchAvailability");
  own(navigator.permissions, "query");
  own(navigator.clipboard, "read", "readText", "write", "writeText");

  realms.set(window, realm);
  if (sharedClassesBridged) return;
  sharedClassesBridged = true;
  shared(HTMLMediaElement.prototype, "play", "setMediaKeys", "setSinkId");
  shared(HTMLImageElement.prototype, "decode");
  shared(window.SVGImageElement.prototype, "decode");
  shared(CSSStyleSheet.prototype, "replace");
}

/** On a class that all windows share. In a window that is not a sandbox's, nothing changes. */
function shared(prototype: object, ...names: string[]): void {
  for (const name of names) {
    const method = Reflect.get(prototype, name);
    Reflect.set(prototype, name, function (this: object, ...args: unknown[]): unknown {
      const realm = realms.get(Reflect.get(this, PropertySymbol.window));
      const call = (): unknown => Reflect.apply(method, this, args);
      return realm ? across(realm, call) : call();
    });
  }
}
