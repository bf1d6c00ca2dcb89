import { expect, test } from "vitest";
import { formatEvent } from "../src";

const person = (id, name) => ({ type: "user", id, name });
const [me, bob, cy, di] = [person(7, "Ann"), person(8, "Bob"), person(9, "Cy"), person(10, "Di")];
const viewer = { type: "user", id: 7 };
const say = (template, objects, options) => formatEvent({ template, objects }, { viewer, ...options });

test.each([
  ["%{me} has left", "You have left"],
  ["%{me} is here and was here", "You are here and were here"],
  ["%{me} also doesn’t mind", "You also don’t mind"],
  ["%{me} (%{bob}'s friend) wasn't told", "You (Bob's friend) weren't told"],
  ["%{bob} left. %{me} was told", "Bob left. You were told"],
  ["🎉 “%{me} won”", "🎉 “You won”"],
  ["%{bob} declined %{me}'s invitation", "Bob declined your invitation"],
  ["%{me}’s post is live", "Your post is live"],
  ["The prize is %{me}'s.", "The prize is yours."],
  ["%{me} followed %{me}", "You followed yourself"],
  ["%{me} edited %{me}'s post", "You edited your post"],
  ["%{me} left. %{bob} saw %{me}", "You left. Bob saw you"],
  ["%{me} said %{me} won", "You said you won"],
  ["%{bob} sent %{me} flowers", "Bob sent you flowers"],
  ["%{bob} played vs. %{me}", "Bob played vs. you"],
  ["A post by %{me} is live", "A post by you is live"],
  ["%{bob} and %{me} are friends", "Bob and you are friends"],
  ["%{me} liked photos and videos", "You liked photos and videos"],
  ["%{me} added photos and videos to it", "You added photos and videos to it"],
  ["%{me} sent a file that is big and has errors", "You sent a file that is big and has errors"],
  ["%{me} assigned %{bob} to %{me}", "You assigned Bob to yourself"],
  ["%{me} decided to follow %{me}", "You decided to follow yourself"],
  ["%{me} asked %{bob} to add %{me}", "You asked Bob to add you"],
  ["%{me} left and %{bob} assigned %{me}", "You left and Bob assigned you"],
  ["%{me} thanked %{bob} for their help", "You thanked Bob for their help"],
  ["Hi,<br>%{me} has left", "Hi,\nYou have left"],
  ["%{me} %{did} this", "You liked this"],
  ["%{me} %{does} this", "Ann likes this"],
  ["%{me} from Acme has viewed it", "Ann from Acme has viewed it"],
  ["Welcome back, %{me}!", "Welcome back, Ann!"],
  ["Your friend %{me} joined", "Your friend Ann joined"],
  ["Is %{me} coming?", "Is Ann coming?"],
  ["%{me}'s been invited", "Ann's been invited"],
  ["%{me} and %{bob} changed their photos", "Ann and Bob changed their photos"],
  ["%{me} shared %{bob}'s post with their friends", "Ann shared Bob's post with their friends"],
  ["%{bob} thanks %{me} and wants to contact %{me}", "Bob thanks you and wants to contact you"],
  ["%{me} likes this", "Ann likes this"],
  ["%{me} really wants this", "Ann really wants this"],
  ["%{me} joined and wants to chat", "Ann joined and wants to chat"],
  ["%{me} changed their photo", "Ann changed their photo"],
  ["%{bob} said that %{me} is late", "Bob said that Ann is late"],
  ["Today %{me} turns 30", "Today Ann turns 30"],
  ["Hi %{me}, welcome", "Hi Ann, welcome"],
  ["%{bob} wrote to @%{me}", "Bob wrote to @Ann"],
])("%s", (template, expected) => {
  expect(say(template, { me, bob, did: "liked", does: "likes" }).text).toBe(expected);
});

const objects = { me, bob, us: [bob, me], two: [bob, cy], postTitle: "Soup", site: "Shop" };
const reads = (template, expected) => expect(say(template, objects).text).toBe(expected);

test.each([
  ["%{me} tagged you", "Ann tagged you"],
  ["%{me} has sent you a gift", "Ann has sent you a gift"],
  ["%{me} saved a seat for you", "Ann saved a seat for you"],
  ["%{me} and you are neighbours", "Ann and you are neighbours"],
  ["%{us} has tagged you", "Ann and Bob have tagged you"],
  ["You waved at %{me}", "You waved at Ann"],
  ["You got this because %{me} tagged you", "You got this because Ann tagged you"],
  ["Nudge sent. Remind %{me} tomorrow", "Nudge sent. Remind Ann tomorrow"],
  ["Remember to pay %{me}", "Remember to pay Ann"],
  ["Muting %{me}", "Muting Ann"],
  ["%{me} turned down your invitation", "Ann turned down your invitation"],
  ["Your parcel from %{me} is here", "Your parcel from Ann is here"],
  ["%{me} closed your pull request", "You closed your pull request"],
  ["Message from %{me}", "Message from you"],
  ["%{me} pinned your recipe", "You pinned your recipe"],
  ["%{me} renamed a board you follow", "You renamed a board you follow"],
  ["%{me} has paid. We will write to you", "You have paid. We will write to you"],
  ['%{me} wrote "see you soon"', 'You wrote "see you soon"'],
  ["You pinned %{me}'s recipe", "You pinned your recipe"],
])("a sentence does not have its reader in two parts: %s", reads);

test.each([
  ["[Shop] %{me} has replied", "[Shop] You have replied"],
  ["[%{site}] [Help] %{me} replied", "[Shop] [Help] You replied"],
  ["Re: [Shop] %{me}'s order is late", "Re: [Shop] Your order is late"],
  ["[Shop] %{two} has replied", "[Shop] Bob and Cy have replied"],
  ["Shop: %{two} has replied", "Shop: Bob and Cy have replied"],
  ["Shop | %{two} wants a refund", "Shop | Bob and Cy want a refund"],
  ["Update: %{me} replied", "Update: you replied"],
  ["[Shop] A note for %{me}", "[Shop] A note for you"],
])("a label in front is no part of the sentence: %s", reads);

test.each([
  ["%{bob} changed the nickname to %{me}", "Bob changed the nickname to Ann"],
  ["%{bob} renamed the cat to %{me}", "Bob renamed the cat to Ann"],
  ["%{bob} is known as %{me}", "Bob is known as Ann"],
  ["%{bob} raised the rank of %{me}", "Bob raised the rank of Ann"],
  ["%{bob} joined the %{me} fan club", "Bob joined the Ann fan club"],
  ['%{bob} searched for "%{me}"', 'Bob searched for "Ann"'],
  ["%{bob} dropped an alias (%{me})", "Bob dropped an alias (Ann)"],
  ["%{me} is your new alias", "Ann is your new alias"],
  ["Username: %{me}", "Username: Ann"],
  ["%{me} profile", "Ann profile"],
  ["%{postTitle} is ready, %{me}!", "Soup is ready, Ann!"],
  ["%{bob} left, as %{me} asked", "Bob left, as you asked"],
  ["%{bob} called %{me}", "Bob called you"],
  ["%{bob} took a photo of %{me}", "Bob took a photo of you"],
  ["%{bob} chose a nickname for %{me}", "Bob chose a nickname for you"],
])("a name that is used as a name stays: %s", reads);

test.each([
  ["%{me} muted by %{bob}", "Ann muted by Bob"],
  ["%{me} checked in by an usher", "Ann checked in by an usher"],
  ["%{me} removed from the choir", "Ann removed from the choir"],
  ["%{me} was muted by %{bob}", "You were muted by Bob"],
  ["%{me} paid by card", "You paid by card"],
  ["%{me} stopped by the stall", "You stopped by the stall"],
  ["%{me} replied to a post by %{bob}", "You replied to a post by Bob"],
])("a headline's passive keeps the name: %s", reads);

test.each([
  ["%{me} will get no mail, as they opted out", "Ann will get no mail, as they opted out"],
  ["%{me} has joined. Show them around!", "Ann has joined. Show them around!"],
  ["%{me} saved %{postTitle} for their lunch", "Ann saved Soup for their lunch"],
  ["%{me} added %{bob} to her list", "Ann added Bob to her list"],
  ["%{bob} thanked %{me} for their help", "Bob thanked Ann for their help"],
  ["No mail went to %{me}, as they opted out", "No mail went to Ann, as they opted out"],
  ["%{bob} added %{me} to their list", "Bob added you to their list"],
  ["%{me} took 3 photos and shared them", "You took 3 photos and shared them"],
])("a pronoun that may mean the viewer keeps the name: %s", reads);

test.each([
  ["%{two} wants to join", "Bob and Cy want to join"],
  ["%{two} still watches this thread", "Bob and Cy still watch this thread"],
  ["%{two} likes %{postTitle} and tries it", "Bob and Cy like Soup and try it"],
  ["%{two} replies to %{bob}", "Bob and Cy reply to Bob"],
  ["%{two} from Acme has signed", "Bob and Cy from Acme have signed"],
  ["%{two} Has Signed", "Bob and Cy Have Signed"],
  ["%{bob} says %{two} is late", "Bob says Bob and Cy are late"],
  ["%{two} requests edits", "Bob and Cy request edits"],
  ["Each time %{two} is late, a bell rings", "Each time Bob and Cy are late, a bell rings"],
  ["%{two} photos", "Bob and Cy photos"],
  ["%{two} reviews are in", "Bob and Cy reviews are in"],
  ["%{two} posts this week", "Bob and Cy posts this week"],
  ["%{two} added likes and comments to it", "Bob and Cy added likes and comments to it"],
  ["A note from %{two} is waiting", "A note from Bob and Cy is waiting"],
])("a list's verb agrees, and plural nouns stay: %s", reads);

test.each([
  ["%{me} has arrived. You can ring %{me} now", "Ann has arrived. You can ring Ann now"],
  ["%{me} likes %{me}'s photo", "Ann likes Ann's photo"],
  ["Hi %{me}! %{me} has won", "Hi Ann! You have won"],
  ["%{me} has won<br>%{me} likes it", "You have won\nAnn likes it"],
])("a name that stays once stays for its line, unless it is a greeting: %s", reads);

test("agreement reaches through markup and entities", () => {
  expect(`${say('<b title="is">%{me}</b> <i>has</i> <b>%{me}</b>&#39;s &lt;hat&gt;', { me }).html}`).toBe(
    '<b title="is">You</b> <i>have</i> <b>your</b> &lt;hat&gt;',
  );
});

test.each([
  [{ type: "post", id: 7, name: "A post" }, viewer, "A post"],
  [{ type: "user", id: "7", name: "Ann" }, viewer, "You"],
  [me, { id: 7 }, "Ann"],
  [{ id: 7, name: "Ann" }, { id: 7 }, "You"],
  [me, "Ann", "Ann"],
  [{ name: "Ann" }, { id: "undefined" }, "Ann"],
])("%j seen by %j", (user, viewer, expected) => {
  expect(say("%{user}", { user }, { viewer }).text).toBe(expected);
});

test("a string viewer matches only under the names in people", () => {
  expect(say("%{user} met %{host}", { user: "Al", host: "Al" }, { viewer: "Al", people: ["host"] }).text).toBe(
    "Al met you",
  );
});

test("another language keeps the name, unless it has a you variant", () => {
  const variants = { by: "user", you: "Du bist weg", other: "%{user} ist weg" };
  expect(say(variants.other, { user: me }, { locale: "de" }).text).toBe("Ann ist weg");
  expect([me, [me], bob].map((user) => say(variants, { user }, { locale: "de" }).text)).toEqual([
    "Du bist weg",
    "Du bist weg",
    "Bob ist weg",
  ]);
});

test.each([
  [[bob], {}, "Bob has left"],
  [[bob, { ...bob }], {}, "Bob has left"],
  [[bob, person(1, "Bob")], {}, "Bob and Bob have left"],
  [[bob, cy, me], {}, "You, Bob, and Cy have left"],
  [[bob, cy, di, me], {}, "You, Bob, and 2 others have left"],
  [[bob, cy, me], { maxNames: 2 }, "You and 2 others have left"],
  [[bob, cy], { maxNames: 1 }, "Bob and 1 other have left"],
  [["Al", "Al", null, "Jo"], {}, "Al and Jo have left"],
  [[bob, cy, di], { locale: "en-GB" }, "Bob, Cy and Di have left"],
  [["Ana", "Inés"], { locale: "es" }, "Ana e Inés has left"],
  [[bob, cy, di, me], { locale: "de" }, "Ann, Bob +2 has left"],
])("the list %j with %j", (users, options, expected) => {
  expect(say("%{users} has left", { users: Object.freeze(users) }, options).text).toBe(expected);
});
