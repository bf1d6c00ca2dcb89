// The word lists for the English grammar rules, grouped by their function in a notification.

/** Returns a case-insensitive test for one of `words`. The set is built on first use. */
function oneOf(words: string): (word: string | undefined) => boolean {
  let set: Set<string> | undefined;
  return (word = "") => {
    set ??= new Set(words.split(/\s+/));
    return set.has(word.toLowerCase());
  };
}

export const isPreposition = /* @__PURE__ */ oneOf(
  "by to from with for of about on at in into against without like than between",
);

/** Words that a new subject may follow. */
export const isConjunction = /* @__PURE__ */ oneOf(`that when whenever if unless because while since after before until
  as once where whether why how although though but so now then today yesterday says said thinks thought think know
  knows hope seems time`);

/** Adverbs that can come between a subject and its verb, apart from adverbs that end in -ly. */
export const isAdverb = /* @__PURE__ */ oneOf(`also just already now still never once again always often then too soon
  first sometimes no longer last even later almost both all perhaps`);

/** Words in -s that are neither verbs nor plural nouns. */
export const endsInIdleS = /* @__PURE__ */ oneOf(
  "as this his its us yes plus thus always sometimes perhaps towards besides status versus vs previous various news",
);

export const isAuxiliary = /* @__PURE__ */ oneOf(`are were have had do did can cannot could will would shall should may
  might must aren weren haven hadn don didn won couldn wouldn shouldn mustn`);

/** Past tenses that do not end in -ed. */
export const isIrregularPast = /* @__PURE__ */ oneOf(`ate beat became began bet bid bit blew bought broke brought built
  came cast caught chose cut dealt drank drew drove dug fell felt flew forgave forgot fought found froze gave got grew
  heard held hid hit hung hurt kept knew laid learnt left lent let lit lost made meant met paid put quit ran rang read
  rode rose said sang sat saw sent set shook shot shut slept sold sought spent split spoke spun stole stood struck stuck
  swam swept taught thought threw told took tore went woke won wore wrote broadcast withdrew withheld overtook overrode
  overwrote understood outbid upheld undid redid`);

/** Verbs whose form in -s is seldom a plural noun. */
export const isVerb = /* @__PURE__ */ oneOf(`accept add admire agree allow appear apply appreciate approve ask assign
  attend await become begin believe belong bring celebrate choose come confirm consider contain continue create decide
  decline delete deny depend deserve disagree dislike earn enjoy enter exist expect expire feel follow get give go hate
  have hear include intend join keep know learn listen live look lose love make manage meet need owe own pay prefer
  propose publish receive recommend reject remain remind remove require respond say see seem sell send speak suggest
  take teach tell think try understand unfollow wait want welcome write`);

/** Verbs whose form in -s may as well be a plural noun. */
export const isVerbOrNoun = /* @__PURE__ */ oneOf(`answer block call challenge change check claim comment edit help hold
  hope host invite lead leave like match mention message miss move offer plan play post react read reply report request
  review run share show start stop support tag thank trust turn update upload use view visit vote watch win wish
  work`);

/** Verbs that need an object. Without an object, they are a headline-style passive: "Ann removed from the team". */
export const isTransitivePast = /* @__PURE__ */ oneOf(`added appointed assigned unassigned banned unbanned blocked
  unblocked created deactivated deleted demoted disabled elected invited kicked mentioned muted unmuted named nominated
  promoted removed selected silenced suspended unsuspended tagged warned chosen given hidden taken seen`);

/** Verbs after which "by" does not mark a passive, as in "stopped by". */
export const goesWithBy = /* @__PURE__ */ oneOf("stopped dropped passed came went walked popped swung stood");

/** Words that start a command. A person named in a command is not the reader. */
export const isCommand = /* @__PURE__ */ oneOf(`please accept add approve ask assign ban block browse call cancel change
  chat check choose click confirm congratulate connect contact decline delete edit email find follow forward get give
  help hide ignore introduce invite join kick let make meet mention message mute notify open pay promote reject remind
  remove reply report respond say search see select send share show start stop suspend tag tap tell thank unban unblock
  unfollow unmute view visit warn wave wish withdraw write
  remember try learn go keep take`);

export const isGreeting = /* @__PURE__ */ oneOf(`hi hello hey dear welcome thanks congratulations congrats goodbye bye
  birthday morning afternoon evening greetings cheers sorry`);

/** Nouns for a person that a name can follow: "your friend Ann". */
export const isPersonNoun = /* @__PURE__ */ oneOf(`friend colleague teammate contact user member admin administrator
  moderator account author owner customer client guest player buyer seller student teacher agent manager reviewer
  follower person participant employee recipient sender actor`);

export const isDeterminer = /* @__PURE__ */ oneOf("a an the your my our their his its another every named");

/** Words after which "of you" is correct English. Other words would need "your". */
export const goesWithOfYou = /* @__PURE__ */ oneOf(`photo photos picture pictures video videos mention mentions
  because instead ahead front behalf proud think thinks thinking thought fan`);

/** Nouns that involve two different people. For example, nobody accepts their own invitation. */
export const takesTwo = /* @__PURE__ */ oneOf(
  "request invitation invite offer application approval attention help feedback permission friend follower",
);

/** Words in a placeholder's name which show that its value is not a person. */
export const isThingNoun = /* @__PURE__ */ oneOf(`amount app board branch card channel collection comment commit
  community count date day document domain event file folder forum group id issue item list message method number order
  page photo post price product project reason repo repository role room server site status subject tag task team thread
  ticket time title topic total type url`);

/** More words for a person, which are common as a placeholder's name. */
const isRoleNoun = /* @__PURE__ */ oneOf(`people applicant approver assignee assigner attendee candidate collaborator
  commenter committer contributor creator editor followee invitee inviter leader liker maintainer mentionee
  mentioner mentor mentee organiser organizer poster reader receiver replier reporter requester requestor responder
  sharer signer submitter subscriber uploader viewer visitor voter watcher me who whom someone`);

/**
 * Whether a placeholder's name says that it holds a person. The last word decides: `invitedUser`, `issue.assignees` and
 * `closedBy` do, but `ownerTeam` does not.
 */
export function namesPerson(name: string): boolean {
  const words = name
    .split(/[^a-zA-Z]+|(?<=[a-z])(?=[A-Z])/)
    .filter((word) => word.length > 1 && !/^(?:names?|link|list)$/i.test(word));
  const last = words.at(-1)?.toLowerCase().replace(/s$/, "");
  if (last === "by" || /^assigned.?to$/i.test(words.slice(-2).join(""))) return true;
  // "account" is excluded, because it just as often means a company account or a bank account.
  return last !== "account" && (isPersonNoun(last) || isRoleNoun(last));
}
