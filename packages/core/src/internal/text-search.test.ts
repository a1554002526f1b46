import { expect, test } from "vitest";
import { searchTerms } from "./text-search.ts";

test.each([
  ["  Café   straße ", ["CAFE", "STRASSE"]],
  ['see "at  the lake" soon', ["SEE", "AT THE LAKE", "SOON"]],
  ["“at the lake”", ["AT THE LAKE"]],
  ['"never closed', ["NEVER CLOSED"]],
  [' "" ', []],
])("the query %j asks for %j", (query, terms) => expect(searchTerms(query)).toEqual(terms));
