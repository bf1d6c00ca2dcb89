import { definePreview } from "safefmt/preview";
import { baseUrl, commented, invite } from "./mails.mjs";
import { languages, notifications } from "./notifications.mjs";
import { post, readers } from "./store.mjs";

const [ann, bob] = readers;
const comment = "> Is it ~~3pm~~ 4pm?\n\n**Yes.** Before then:\n\n1. Check the `<select>` on Safari\n2. Tell @everyone";

export const preview = definePreview({
  locales: languages,
  samples: {
    commented: (reader) => commented({ user: bob, post, comment }, reader),
    invite: (reader) => invite({ user: bob.name, url: "/join/7" }, { ...reader, baseUrl }),
    followed: (reader) => notifications.for({ ...reader, viewer: ann })("followed", { user: bob, target: ann }),
  },
  email: { theme: { brand: "Teatime", color: "#147a52" } },
});
