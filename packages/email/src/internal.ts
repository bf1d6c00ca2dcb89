export { withLayout } from "./with-layout";
