import type { Schema } from "@snapcap/core";
import * as z from "zod";

/** Like `z.array`, which would make an issue for each of a million bad items. This stops at one. */
export function listOf<T>(item: Schema<T>): z.ZodType<T[]> {
  return z.custom<unknown[]>(Array.isArray).transform((values, context) => {
    const items: T[] = [];
    for (const value of values) {
      const result = item.safeParse(value);
      if (!result.success) {
        context.addIssue("holds a bad item");
        break;
      }
      items.push(result.data);
    }
    return items;
  });
}
