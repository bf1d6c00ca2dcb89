// No peer escapes, links or knows a viewer, so code beside each job does that for them, and for the floor.
import e from "escape-html";
import { defineNotifications, formatEvent, tag } from "../../dist/index.js";
import { viewer } from "../inputs.mjs";
import { both } from "../measure.mjs";

const notifications = defineNotifications({
  locales: {
    en: {
      quoted: '%{user} mentioned %{target}: "%{comment}"',
      mentioned: "%{user} mentioned %{target} in a comment",
      liked: { one: "%{users} has liked a post by %{target}", other: "%{users} have liked a post by %{target}" },
      added: { one: "%{user} added %{count} photo", other: "%{user} added %{count} photos" },
    },
    ru: {
      added: {
        one: "%{user} добавляет %{count} фотографию",
        few: "%{user} добавляет %{count} фотографии",
        many: "%{user} добавляет %{count} фотографий",
        other: "%{user} добавляет %{count} фотографии",
      },
    },
  },
  decorate: { user: tag.b, users: tag.b, target: tag.b },
});

/** How each library compiles an ICU message, once, to a function of its values. */
const COMPILERS = {
  async "@messageformat/core"(locale, message) {
    const { default: MessageFormat } = await import("@messageformat/core");
    return new MessageFormat(locale).compile(message);
  },
  async "intl-messageformat"(locale, message) {
    const { IntlMessageFormat } = await import("intl-messageformat");
    return new IntlMessageFormat(message, locale, {}, { ignoreTag: true }).format;
  },
  async Lingui(locale, message) {
    const { setupI18n } = await import("@lingui/core");
    const { compileMessage } = await import("@lingui/message-utils/compileMessage");
    const i18n = setupI18n({ locale, messages: { [locale]: { id: compileMessage(message) } } });
    return (values) => i18n._("id", values);
  },
};

/** A contender for each library: `print`, given that library's compiled `messages`. */
async function icuPeers(locale, messages, print) {
  const peers = {};
  for (const [name, compile] of Object.entries(COMPILERS)) {
    peers[name] = print(...(await Promise.all(messages.map((message) => compile(locale, message)))));
  }
  return peers;
}

const isViewer = ({ type, id }) => id === viewer.id && type === viewer.type;
const linked = ({ url }, label) => `<a href="${e(url)}"><b>${e(label)}</b></a>`;

const printMention = (message) => (input) => {
  const [user, target] = input.pair;
  const subject = isViewer(user) ? "You" : user.name;
  const object = isViewer(target) ? "you" : target.name;
  return [
    message({ user: linked(user, subject), target: linked(target, object) }),
    message({ user: subject, target: object }),
  ];
};

const printQuote = (markup, plain) => (input) => {
  const { user, target, comment } = input;
  const subject = user === "Hassan" ? "You" : user;
  const object = target === "Hassan" ? (user === target ? "yourself" : "you") : target;
  return [
    markup({ user: e(subject), target: e(object), comment: e(comment) }),
    plain({ user: subject, target: object, comment }),
  ];
};

const printPlural = (message) => (input) => {
  const { user, count } = input;
  return [message({ user: `<b>${e(user)}</b>`, count }), message({ user, count })];
};

const printList = (message, others, join) => (input) => {
  const { people, target } = input;
  const you = people.find(isViewer);
  const ordered = you ? [you, ...people.filter((person) => person !== you)] : people;
  const shown = ordered.length > 3 ? ordered.slice(0, 2) : ordered;
  const names = shown.map((person) => (person === you ? "You" : person.name));
  const links = shown.map((person, i) => linked(person, names[i]));
  if (shown !== ordered) {
    const rest = others({ count: people.length - 2 });
    names.push(rest);
    links.push(rest);
  }
  // "You" takes the plural's verb.
  const count = you ? 2 : people.length;
  return [
    message({ count, users: join(links), target: `<b>${e(target)}</b>` }),
    message({ count, users: join(names), target }),
  ];
};

const QUOTE = ['<b>{user}</b> mentioned <b>{target}</b>: "{comment}"', '{user} mentioned {target}: "{comment}"'];
const quoteMarkup = ({ user, target, comment }) => `<b>${user}</b> mentioned <b>${target}</b>: "${comment}"`;
const quoteText = ({ user, target, comment }) => `${user} mentioned ${target}: "${comment}"`;

function russianPhotos(count) {
  if (count % 10 === 0 || count % 10 > 4 || (count % 100 > 10 && count % 100 < 15)) return "фотографий";
  return count % 10 === 1 ? "фотографию" : "фотографии";
}

export const messageJobs = {
  render: {
    async load() {
      const { default: i18next } = await import("i18next");
      const translation = {
        html: '<b>{{user}}</b> mentioned <b>{{target}}</b>: "{{comment}}"',
        text: '{{- user}} mentioned {{- target}}: "{{- comment}}"',
      };
      const t = await i18next.init({ lng: "en", resources: { en: { translation } } });
      const [markup, plain] = await Promise.all(QUOTE.map((message) => COMPILERS["intl-messageformat"]("en", message)));
      return {
        safefmt: ({ user, target, comment }) =>
          both(notifications.render({ type: "quoted", objects: { user, target, comment } })),
        "intl-messageformat": ({ user, target, comment }) => [
          markup({ user: e(user), target: e(target), comment: e(comment) }),
          plain({ user, target, comment }),
        ],
        i18next: ({ user, target, comment }) => [
          t("html", { user, target, comment }),
          t("text", { user, target, comment }),
        ],
        floor: ({ user, target, comment }) => [
          `<b>${e(user)}</b> mentioned <b>${e(target)}</b>: "${e(comment)}"`,
          `${user} mentioned ${target}: "${comment}"`,
        ],
      };
    },
  },
  mention: {
    load: async () => ({
      safefmt: ({ pair }) =>
        both(notifications.render({ type: "mentioned", objects: { user: pair[0], target: pair[1] } }, { viewer })),
      ...(await icuPeers("en", ["{user} mentioned {target} in a comment"], printMention)),
      floor: printMention(({ user, target }) => `${user} mentioned ${target} in a comment`),
    }),
  },
  parts: {
    hasOwnLayouts: true,
    load: async () => ({
      safefmt: ({ pair }) =>
        notifications.renderToParts({ type: "mentioned", objects: { user: pair[0], target: pair[1] } }, { viewer }),
      render: ({ pair }) =>
        both(notifications.render({ type: "mentioned", objects: { user: pair[0], target: pair[1] } }, { viewer })),
    }),
  },
  plural: {
    async load() {
      // `{count}` and not `#`, which would go through Intl.NumberFormat where safefmt prints bare digits.
      const forms = "one {фотографию} few {фотографии} many {фотографий} other {фотографии}";
      return {
        safefmt: ({ user, count }) =>
          both(notifications.render({ type: "added", objects: { user, count } }, { locale: "ru" })),
        ...(await icuPeers("ru", [`{user} добавляет {count} {count, plural, ${forms}}`], printPlural)),
        floor: printPlural(({ user, count }) => `${user} добавляет ${count} ${russianPhotos(count)}`),
      };
    },
  },
  list: {
    async load() {
      const messages = ["{users} {count, plural, one {has} other {have}} liked a post by {target}", "{count} others"];
      // ICU messages have no lists, so the peers take the language's commas and "and" from Intl.
      const listFormat = new Intl.ListFormat("en");
      const join = (items) => (items.length === 1 ? items[0] : listFormat.format(items));
      return {
        safefmt: ({ people, target }) =>
          both(notifications.render({ type: "liked", objects: { users: people, target } }, { viewer })),
        ...(await icuPeers("en", messages, (message, others) => printList(message, others, join))),
        floor: printList(
          ({ count, users, target }) => `${users} ${count === 1 ? "has" : "have"} liked a post by ${target}`,
          ({ count }) => `${count} others`,
          (items) => (items.length === 3 ? `${items[0]}, ${items[1]}, and ${items[2]}` : items.join(" and ")),
        ),
      };
    },
  },
  formatEvent: {
    load: async () => ({
      safefmt: ({ user, target, comment }) =>
        both(
          formatEvent(
            { template: '%{user} mentioned %{target}: "%{comment}"', objects: { user, target, comment } },
            { viewer: "Hassan", decorate: { user: tag.b, target: tag.b } },
          ),
        ),
      ...(await icuPeers("en", QUOTE, printQuote)),
      floor: printQuote(quoteMarkup, quoteText),
    }),
  },
};
