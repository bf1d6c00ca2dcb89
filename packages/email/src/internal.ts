export { GMAIL_LIMIT } from "./email";
export type { BuiltMail, InsertedStyles, SheetRules } from "./template/built";
export { compileMail, mailPlaceholders } from "./template/compile";
export type { MailOptions } from "./template/email-template";
export { styleElement } from "./template/restyle";
export { straysIn } from "./template/strays";
export { withLayout } from "./template/with-layout";
