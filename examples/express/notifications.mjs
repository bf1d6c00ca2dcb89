import { defineNotifications, tag } from "safefmt";
import { locales } from "./messages.mjs";

export const languages = ["en", "de", "he"];

export const notifications = defineNotifications({
  locales,
  decorate: { user: tag.b, target: tag.b, owner: tag.b, post: tag.cite },
});
