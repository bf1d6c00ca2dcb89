/** The styles of a sample's mail, chat messages, push and SMS. */
export const SAMPLE_STYLE = `
.heading { display: flex; flex-wrap: wrap; gap: 2px 12px; align-items: baseline; margin-top: 14px }
.heading h2 { font-size: 16px }
.heading p { font-size: 13px; color: var(--muted) }
.grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 420px), 1fr)); gap: 14px }
.grid.languages { grid-template-columns: repeat(auto-fill, minmax(min(100%, 330px), 1fr)) }
.tile { display: flex; flex-direction: column }
.tile h3 { font-size: 14px }
.tile > .shown { flex: 1 }
.tile > ul { padding: 10px }
.card > header .note { margin-left: auto; font-size: 12px; color: var(--muted) }
.more { border-top: 1px solid var(--line) }
.more summary { padding: 7px 16px; cursor: pointer; font-size: 13px; font-weight: 600; color: var(--muted) }
.more pre, .plain { max-height: 420px; overflow: auto; padding: 12px 16px; background: var(--sunk) }
.plain { unicode-bidi: plaintext; max-height: none; font-size: 13px }
.line { align-self: stretch; padding: 14px 16px; contain: paint; overflow-wrap: anywhere }

.inbox { display: flex; gap: 12px; align-items: center; padding: 12px 16px; border-bottom: 1px solid var(--line) }
.inbox::before { content: ""; flex: none; width: 8px; height: 8px; border-radius: 4px; background: var(--accent) }
.inbox div { min-width: 0 }
.inbox p { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; font-size: 14px; color: var(--muted) }
.inbox .subject { white-space: normal; overflow-wrap: anywhere; font-size: 15px; font-weight: 650; color: var(--ink) }
.frames { display: flex; flex-wrap: wrap; gap: 16px; justify-content: center; align-items: start; padding: 12px 16px 16px;
  background: var(--sunk) }
.frames figure { flex: 0 1 360px; min-width: 0 }
.frames .desktop { flex: 1 1 600px; max-width: 800px }
figcaption { padding-bottom: 6px }
iframe.mail { display: block; width: 100%; height: 420px; border: 0; color-scheme: light; background: #fff }
iframe.mail.dark { color-scheme: dark }
.frames iframe { border-radius: 8px; outline: 1px solid var(--line) }
.frames .phone iframe { border-radius: 18px }
.facts { display: grid; gap: 4px; padding: 12px 16px }
.facts dd { margin-bottom: 8px; font: 13px/1.5 var(--mono); overflow-wrap: anywhere }
.facts meter { width: 100% }

.chat, .screen { --bg: #fff; --fg: #1d1c1d; --soft: #f4f4f6; --edge: #d6d6db; --link: #1264a3; --wall: #e9ecf2 }
.chat.dark, .screen.dark { --bg: #23252b; --fg: #e3e4e8; --soft: #17181c; --edge: #4b4e57; --link: #6cb6f5; --wall: #131419 }
.chat { display: flex; gap: 10px; align-items: start; padding: 16px; background: var(--bg); color: var(--fg);
  font-size: 14.5px; line-height: 1.45 }
.chat::before { content: "A"; flex: none; width: 36px; border-radius: 8px; background: var(--brand); color: #fff;
  font-weight: 700; line-height: 36px; text-align: center }
.slack { --brand: #4a154b; --primary: #007a5a }
.discord { --brand: #5865f2 }
.telegram { --brand: #2481cc; background: var(--wall) }
.teams { --brand: #5b5fc7; background: var(--wall) }
.chat:not(.slack)::before { border-radius: 18px }
.message { flex: 1; min-width: 0; white-space: pre-wrap; overflow-wrap: anywhere }
.message :is(p, blockquote, .item, .words) { unicode-bidi: plaintext }
.discord p { min-height: 1.45em }
.bubble { padding: 9px 12px; border-radius: 12px; background: var(--bg); color: var(--fg) }
.teams .bubble { border-radius: 6px; box-shadow: 0 1px 3px #0003 }
.teams .bubble > * + *, .teams .shaded > * + * { margin-top: 8px }
.teams .bubble .close { margin-top: 2px }
.sender { font-weight: 700 }
.telegram .sender { color: var(--link) }
.message .big { font-size: 18px; font-weight: 700 }
.message .link { color: var(--link) }
.message blockquote { margin: 0; padding-left: 11px; border-left: 4px solid var(--edge) }
.telegram blockquote { padding: 3px 8px; border-left: 3px solid var(--link); border-radius: 4px; background: var(--soft) }
.message .shaded { padding: 10px; background: var(--soft) }
.message code { padding: 1px 3px; border-radius: 3px; background: var(--soft); font: 12.5px var(--mono) }
.message pre { margin: 4px 0; padding: 7px 9px; border: 1px solid var(--edge); border-radius: 4px; background: var(--soft) }
.message hr { margin: 10px 0; border: 0; border-top: 1px solid var(--edge) }
.message .item { display: flex; gap: 7px }
.buttons { display: flex; flex-wrap: wrap; gap: 6px; margin-top: 8px }
.buttons span { padding: 4px 12px; border: 1px solid var(--edge); border-radius: 5px; background: var(--bg); font-size: 13.5px;
  font-weight: 600; text-align: center }
.buttons .primary { border-color: transparent; background: var(--primary); color: #fff }
.telegram .buttons { display: grid; gap: 3px; margin-top: 3px }
.telegram .buttons span { padding: 7px; border: 0; border-radius: 8px; color: var(--link) }

.screen { padding: 20px 16px; background: var(--wall); color: var(--fg); font-size: 14.5px; line-height: 1.4 }
.screen .bubble { max-width: 360px; margin: auto; padding: 12px 14px; border-radius: 18px }
.screen .place { display: block; margin-top: 8px; text-align: center; color: inherit; opacity: .75 }
.sms .bubble { border-bottom-left-radius: 4px }
`;
