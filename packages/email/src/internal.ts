export { compileEmail, type MailOptions, type Restyle } from "./template";
export { withLayout } from "./with-layout";
