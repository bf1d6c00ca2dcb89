import { defineNotifications, tag } from "safefmt";

const en = {
  assigned: "%{user} assigned %{task} to %{target}",
  approved: "%{user} approved %{task}",
  commented: "%{user} commented: “%{comment}”",
  pushed: { one: "%{user} pushed a commit to %{branch}", other: "%{user} pushed %{count} commits to %{branch}" },
} as const;

const fr = {
  assigned: {
    by: "user",
    you: "Vous avez attribué %{task} à %{target}",
    other: { by: "target", you: "%{user} vous a attribué %{task}", other: "%{user} a attribué %{task} à %{target}" },
  },
  approved: {
    by: "user",
    you: "Vous avez approuvé %{task}",
    one: "%{user} a approuvé %{task}",
    other: "%{user} ont approuvé %{task}",
  },
  commented: {
    by: "user",
    you: "Vous avez commenté\u00a0: «\u00a0%{comment}\u00a0»",
    other: "%{user} a commenté\u00a0: «\u00a0%{comment}\u00a0»",
  },
  pushed: {
    by: "user",
    you: { one: "Vous avez poussé un commit sur %{branch}", other: "Vous avez poussé %{count} commits sur %{branch}" },
    other: {
      one: "%{user} a poussé un commit sur %{branch}",
      other: "%{user} a poussé %{count} commits sur %{branch}",
    },
  },
  safefmt: { others: { one: "une autre personne", other: "%{count} autres personnes" } },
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
    you: "لقد أسندت مهمة %{task} إلى %{target}",
    female: { by: "target", you: "أسندت %{user} إليك مهمة %{task}", other: "أسندت %{user} مهمة %{task} إلى %{target}" },
    other: { by: "target", you: "أسند %{user} إليك مهمة %{task}", other: "أسند %{user} مهمة %{task} إلى %{target}" },
  },
  // A verb would have to agree with whoever is named first, so a group gets a noun.
  approved: {
    by: "user",
    you: "لقد وافقت على %{task}",
    female: "وافقت %{user} على %{task}",
    male: "وافق %{user} على %{task}",
    other: "موافقة على %{task} من %{user}",
  },
  commented: {
    by: "user",
    you: "لقد علّقت: «%{comment}»",
    female: "علّقت %{user}: «%{comment}»",
    other: "علّق %{user}: «%{comment}»",
  },
  pushed: { by: "user", you: updates("لقد دفعت"), female: updates("دفعت %{user}"), other: updates("دفع %{user}") },
  safefmt: {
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
  locales: { en, fr, ar },
  decorate: { user: tag.b, target: tag.b, task: tag.cite, branch: tag.code },
});

/** Inferred from the English templates: a wrong type or a missing object is a compile error. */
export type Activity = Parameters<typeof notifications.render>[0];
