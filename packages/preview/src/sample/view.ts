// A sample in one language and every channel, or in every language and one channel.

import type { Rendered } from "@safefmt/notifications";
import { html, type SafeString, tag } from "@safefmt/safe-buffer";
import { type Choices, type Chosen, counted, dirOf, languageLabel, menu, switcher } from "../page/controls";
import { problemView } from "../page/problems";
import type { Outcome, Payloads } from "../run";
import { slackView, teamsView, telegramView } from "./chat";
import { discordView } from "./discord";
import { inboxRow, mailFrame, mailView } from "./mail";

type Channel = keyof Payloads;

const TITLES: Readonly<Record<Channel, string>> = {
  slack: "Slack",
  discord: "Discord",
  telegram: "Telegram",
  teams: "Teams",
  push: "Push",
  sms: "SMS",
};

const DRAW: { [Name in Channel]: (payload: Payloads[Name]) => SafeString } = {
  slack: slackView,
  discord: discordView,
  telegram: telegramView,
  teams: teamsView,
  push: ({ title, body, url }) =>
    html`<div class="bubble">${title && html`<p class="sender">${title}</p>`}<p>${body}</p></div>${url && html`<span class="place">Opens ${url}</span>`}`,
  sms: ({ body, encoding, segments }) =>
    html`<div class="bubble"><p>${body}</p></div><span class="place">${counted(segments, "segment")} in ${encoding}</span>`,
};

const isPhone = (channel: Channel): boolean => channel === "push" || channel === "sms";

function payloadView<Name extends Channel>(
  channel: Name,
  { payloads, locale }: Outcome,
  isDark: boolean,
): SafeString | undefined {
  const payload: Payloads[Name] | undefined = payloads[channel];
  if (!payload) return undefined;
  const classes = ["shown", isPhone(channel) ? "screen" : "chat", channel, isDark && "dark"];
  return html`${tag.div(html`<div class="message" lang="${locale}">${DRAW[channel](payload)}</div>`, { class: classes })}
<details class="more"><summary>JSON</summary><pre tabindex="0">${JSON.stringify(payload, null, 2)}</pre></details>`;
}

/** The same error from several channels is listed once. */
function findingsView({ findings }: Outcome): SafeString | undefined {
  const groups = new Map<string, Outcome["findings"]>();
  for (const each of findings) groups.set(each.message, [...(groups.get(each.message) ?? []), each]);
  const items = [...groups.values()].map((group) => {
    const [{ code, message, stack }] = group as [Outcome["findings"][number]];
    const place = group.flatMap(({ channel }) => (channel === "all" ? [] : channel)).join(", ");
    const frames =
      stack
        ?.split("\n")
        .filter((line) => /^\s+at /.test(line))
        .slice(0, 5) ?? [];
    const severity = stack === undefined ? "warning" : "error";
    return problemView({ severity, code, place, message: [message, ...(place === "" ? frames : [])].join("\n") });
  });
  return items.length > 0 ? html`<ul aria-label="Errors and warnings">${items}</ul>` : undefined;
}

function lineView({ html: markup, text }: Rendered, locale: string): SafeString {
  return html`<div class="line as-html shown" lang="${locale}" dir="${dirOf(locale)}"><div data-markup="${markup.toString()}"></div></div>
<pre class="plain" lang="${locale}">${text}</pre>`;
}

const tile = (title: string | SafeString, content: SafeString, note?: string): SafeString =>
  html`<section class="card tile"><header><h3>${title}</h3>${note && html`<span class="note">${note}</span>`}</header>${content}</section>`;

const channelsShown = (outcomes: readonly Outcome[]): Channel[] =>
  (Object.keys(TITLES) as Channel[]).filter((channel) => outcomes.some(({ payloads }) => payloads[channel]));

export function outcomeView(outcome: Outcome, { isDark }: Chosen): SafeString {
  const { line, mail, locale } = outcome;
  const group = (title: string, channels: readonly Channel[]): SafeString | undefined => {
    const tiles = channels.map((each) =>
      tile(TITLES[each], html`${payloadView(each, outcome, isDark)}`, "An approximation"),
    );
    const heading = html`<div class="heading"><h2>${title}</h2><p>Drawn from the real payloads. The real apps will look a little different.</p></div>`;
    return tiles.length > 0 ? html`${heading}<div class="grid">${tiles}</div>` : undefined;
  };
  const channels = channelsShown([outcome]);
  // Each group has an element of its own, so that a finding that comes or goes does not move the others.
  return html`<div class="alerts">${findingsView(outcome)}</div>
${line && tile("HTML and text", lineView(line, locale))}${mail && mailView(mail, locale, isDark)}
${group(
  "Chat",
  channels.filter((each) => !isPhone(each)),
)}${group("Push and SMS", channels.filter(isPhone))}`;
}

/** The outputs that can be compared. The first is the default. */
function outputsOf(outcomes: readonly Outcome[]): Choices {
  const own: Choices = outcomes.some(({ mail }) => mail)
    ? [
        ["email", "Email"],
        ["text", "Text part"],
      ]
    : [["html", "HTML and text"]];
  return [...own, ...channelsShown(outcomes).map((channel) => [channel, TITLES[channel]] as const)];
}

function chosenOutput(outcomes: readonly Outcome[], { channel }: Chosen): string {
  const names = outputsOf(outcomes).map(([name]) => name);
  return names.includes(channel) ? channel : (names[0] as string);
}

export function languagesView(outcomes: readonly Outcome[], chosen: Chosen): SafeString {
  const output = chosenOutput(outcomes, chosen);
  const tiles = outcomes.map((outcome) => {
    const { locale, mail, line } = outcome;
    const label = languageLabel(locale);
    let shown: SafeString | undefined;
    if (output === "email")
      shown = mail && html`${inboxRow(mail, locale)}${mailFrame(mail, `The email in ${label}`, chosen.isDark)}`;
    else if (output === "text") shown = mail && html`<pre class="plain shown" lang="${locale}">${mail.text}</pre>`;
    else if (output === "html") shown = line && lineView(line, locale);
    else shown = payloadView(output as Channel, outcome, chosen.isDark);
    const title = html`<a href="${chosen.link({ locale, view: "", channel: "" })}">${label}</a>`;
    return tile(title, html`${findingsView(outcome)}${shown}`, output in TITLES ? "An approximation" : undefined);
  });
  return html`<div class="grid languages">${tiles}</div>`;
}

export function sampleControls(chosen: Chosen, locales: readonly string[], outcomes: readonly Outcome[]): SafeString {
  const { sample, locale, isDark, isSideBySide } = chosen;
  const first = isSideBySide
    ? menu("Channel", "channel", outputsOf(outcomes), chosenOutput(outcomes, chosen))
    : menu(
        "Language",
        "locale",
        locales.map((each) => [each, languageLabel(each)]),
        locale,
      );
  const views: Choices = [
    ["", "All channels"],
    ["languages", "Side by side"],
  ];
  const schemes: Choices = [
    ["", "Light"],
    ["dark", "Dark"],
  ];
  return html`<h2>${sample}</h2>${first}
${switcher("View", "view", views, isSideBySide ? "languages" : "", chosen)}
${switcher("Colours", "scheme", schemes, isDark ? "dark" : "", chosen)}`;
}
