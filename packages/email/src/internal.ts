export { compileMail } from "./template/compile";
export { compileEmail, type MailOptions, type Restyle } from "./template/email-template";
export { strayFinder } from "./template/strays";
export { withLayout } from "./template/with-layout";
