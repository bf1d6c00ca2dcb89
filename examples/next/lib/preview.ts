import { definePreview } from "safefmt/preview";
import { locales } from "./languages";
import { baseUrl, commented, invite } from "./mails";
import { notifications } from "./notifications";

const user = { name: "Théo", url: "/people/2" };
const issue = { name: "Dark mode", url: "/issues/38" };
const text = "> Is it ~~3pm~~ 4pm?\n\n**Yes.** Before then:\n\n1. Check the `<select>` on Safari\n2. Tell @everyone";

export const preview = definePreview({
  locales,
  samples: {
    commented: (reader) => commented({ user, issue, text }, reader),
    invite: (reader) => invite({ user: user.name, url: "/join/7" }, { ...reader, baseUrl }),
    liked: (reader) => notifications.for(reader)("liked", { user, issue }),
  },
  email: { theme: { brand: "Tracker", color: "#5b4bdb" } },
  baseUrl,
});
