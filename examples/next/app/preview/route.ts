import { preview } from "../../lib/preview";

/** The page under `next dev`, and 404 in production. */
export const GET = preview.fetch;
