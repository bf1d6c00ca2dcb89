import { defineNotifications, tag } from "safefmt";

const fr = {
  assigned: { by: "target", you: "%{user} vous a attribué %{issue}", other: "%{user} a attribué %{issue} à %{target}" },
  closed: "%{user} a fermé %{issue}",
  commented: "%{user} a commenté %{issue}\u00a0: «\u00a0%{comment}\u00a0»",
  liked: {
    by: "user",
    null: "%{user} a aimé %{issue}",
    one: "%{user} a aimé %{issue}",
    other: "%{user} ont aimé %{issue}",
  },
  pushed: {
    one: "%{user} a poussé un commit sur %{branch}",
    other: "%{user} a poussé %{count} commits sur %{branch}",
  },
  safefmt: {
    missing: { user: "Un compte supprimé" },
    others: { one: "une autre personne", other: "%{count} autres personnes" },
  },
};

/** Arabic has six forms of a counted noun. A catalog is data, so a function can write them out for each verb. */
const updates = (pushed: string) => ({
  zero: `${pushed} %{count} تحديث إلى %{branch}`,
  one: `${pushed} تحديثًا واحدًا إلى %{branch}`,
  two: `${pushed} تحديثين إلى %{branch}`,
  few: `${pushed} %{count} تحديثات إلى %{branch}`,
  many: `${pushed} %{count} تحديثًا إلى %{branch}`,
  other: `${pushed} %{count} تحديث إلى %{branch}`,
});

const ar = {
  assigned: {
    by: "user",
    female: { by: "target", you: "أسندت %{user} إليك %{issue}", other: "أسندت %{user} %{issue} إلى %{target}" },
    other: { by: "target", you: "أسند %{user} إليك %{issue}", other: "أسند %{user} %{issue} إلى %{target}" },
  },
  closed: { by: "user", female: "أغلقت %{user} %{issue}", other: "أغلق %{user} %{issue}" },
  commented: {
    by: "user",
    female: "علّقت %{user} على %{issue}: «%{comment}»",
    other: "علّق %{user} على %{issue}: «%{comment}»",
  },
  // A verb would have to agree with whoever is named first, so a group gets a noun.
  liked: "إعجاب على %{issue} من %{user}",
  pushed: { by: "user", female: updates("دفعت %{user}"), other: updates("دفع %{user}") },
  safefmt: {
    missing: { user: "مستخدم محذوف" },
    others: {
      zero: "%{count} شخص آخر",
      one: "شخص آخر",
      two: "شخصين آخرين",
      few: "%{count} أشخاص آخرين",
      many: "%{count} شخصًا آخر",
      other: "%{count} شخص آخر",
    },
  },
};

export const notifications = defineNotifications({
  locales: {
    // Written in place, so that the events' types are inferred from these templates.
    en: {
      assigned: "%{user} assigned %{issue} to %{target}",
      closed: "%{user} closed %{issue}",
      commented: "%{user} commented on %{issue}: “%{comment}”",
      liked: "%{user} liked %{issue}",
      pushed: { one: "%{user} pushed a commit to %{branch}", other: "%{user} pushed %{count} commits to %{branch}" },
      safefmt: { missing: { user: "A deleted user" } },
    },
    fr,
    ar,
  },
  decorate: { user: tag.b, target: tag.b, branch: tag.code },
});
