import type { BrowserContext } from "@snapcap/transport";
import type { Realm } from "../realm/realm.ts";

type Fill = (args: unknown[]) => unknown[];
type Method = (...args: unknown[]) => unknown;

const INTL_CLASSES = [
  "Collator",
  "DisplayNames",
  "ListFormat",
  "NumberFormat",
  "PluralRules",
  "RelativeTimeFormat",
  "Segmenter",
];
const DATE_METHODS = ["toLocaleString", "toLocaleDateString", "toLocaleTimeString"];
/** By zone in lower case. A formatter is slow to make, and there are some 600 zones. */
const offsetFormats = new Map<string, Intl.DateTimeFormat>();

/** Whether `Intl` takes a language tag. */
export function isLocale(tag: string): boolean {
  return succeeds(() => Intl.getCanonicalLocales(tag));
}

/** Whether `Intl` knows a time zone. */
export function isTimeZone(name: string): boolean {
  return succeeds(() => offsetFormat(name));
}

/** Makes the holder's locale and time zone the realm's defaults. A process has only one of each. */
export function installLocale(realm: Realm, { locale, timezone }: BrowserContext): void {
  const { window, js } = realm;
  const withLocale: Fill = ([locales = locale, ...rest]) => [locales, ...rest];
  const withBoth: Fill = ([locales = locale, options]) => {
    const timeZone = Object(options).timeZone ?? timezone;
    return [locales, Object.create(Object(options), { timeZone: { value: timeZone } })];
  };

  if (locale) {
    const languages = Object.freeze(js.Array.from(new Set([locale, locale.replace(/-.*/, "")])));
    Object.defineProperties(window.navigator, {
      language: { value: locale, configurable: true },
      languages: { value: languages, configurable: true },
    });
    fillArguments(js.Number.prototype, "toLocaleString", withLocale);
    fillArguments(js.BigInt.prototype, "toLocaleString", withLocale);
    fillArguments(js.String.prototype, "localeCompare", ([other, ...rest]) => [
      other,
      ...withLocale(rest),
    ]);
  }
  if (locale || timezone) {
    realm.define("Intl", () => {
      for (const name of INTL_CLASSES) fillArguments(js.Intl, name, withLocale);
      fillArguments(js.Intl, "DateTimeFormat", withBoth);
      return js.Intl;
    });
    for (const name of DATE_METHODS) fillArguments(js.Date.prototype, name, withBoth);
  }
  if (timezone) {
    js.Date.prototype.getTimezoneOffset = function (this: Date): number {
      return offsetMinutes(timezone, Date.prototype.getTime.call(this));
    };
  }
}

function fillArguments(owner: object, name: string, fill: Fill): void {
  const filled = new Proxy<Method>(Reflect.get(owner, name), {
    apply: (target, self, args) => Reflect.apply(target, self, fill(args)),
    construct: (target, args, newTarget) => Reflect.construct(target, fill(args), newTarget),
  });
  Reflect.set(owner, name, filled);
}

/** As `getTimezoneOffset` counts: minutes behind UTC. */
function offsetMinutes(zone: string, time: number): number {
  if (Number.isNaN(time)) return time;
  const [, sign, hours = 0, minutes = 0] =
    /GMT([+\-−])(\d+):(\d+)/.exec(offsetFormat(zone).format(time)) ?? [];
  const distance = Number(hours) * 60 + Number(minutes);
  return sign === "+" ? 0 - distance : distance;
}

function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  const key = timeZone.toLowerCase();
  const format =
    offsetFormats.get(key) ??
    new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  offsetFormats.set(key, format);
  return format;
}

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}
