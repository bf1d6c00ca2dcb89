import { readFileSync } from "node:fs";
import { defineNotifications, tag } from "safefmt";

const locales = JSON.parse(readFileSync(new URL("catalog.json", import.meta.url), "utf8"));

export const languages = Object.keys(locales);

export const notifications = defineNotifications({
  locales,
  decorate: { user: tag.b, target: tag.b, owner: tag.b, post: tag.cite },
});
