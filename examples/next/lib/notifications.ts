import { defineNotifications, tag } from "safefmt";
import { locales } from "./messages";

// `npm run messages` writes ./messages from locales/ and mails/. The events' types are inferred from it.
export const notifications = defineNotifications({
  locales,
  decorate: { user: tag.b, target: tag.b, branch: tag.code },
});
