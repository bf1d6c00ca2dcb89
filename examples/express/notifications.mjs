import { defineNotifications, tag } from "safefmt";
import { locales } from "./messages.mjs";

export const languages = Object.keys(locales);

export const notifications = defineNotifications({
  locales,
  decorate: { user: tag.b, target: tag.b, owner: tag.b, post: tag.cite },
});
