import { type Block, type Body, block, type Url } from "./block";
import { checkList, checkUrl } from "./checks";

/**
 * A small round picture beside content or blocks. Without a picture, only the content is shown.
 * @example avatar(user.photo, notifications.render(event))
 */
export function avatar(src: Url | null | undefined, content: Body): Block {
  if (src === null || src === undefined || src === "") return block("avatar", { src: undefined, body: content });
  checkUrl("an avatar's source", src);
  return block("avatar", { src, body: content });
}

/**
 * Blocks side by side, and one under the other on a phone.
 * @example columns([[heading("From", { level: 2 }), sender], [heading("To", { level: 2 }), reader]])
 */
export function columns(bodies: readonly Body[]): Block {
  checkList("the columns", bodies);
  return block("columns", { bodies: bodies.filter((body) => body || body === 0) });
}
