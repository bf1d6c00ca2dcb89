import { createServer } from "node:http";
import Fastify from "fastify";
import Koa from "koa";
import { send } from "../../src";

createServer((_, res) => send(res, "a"));
new Koa().use((ctx) => send(ctx, "a", { status: 201 }));
Fastify()
  .get("/", (_, reply) => send(reply, "a"))
  .get("/async", async (_, reply) => send(reply.code(201), "a"))
  .get<{ Reply: string }>("/typed", async (_, reply) => send(reply, "a"))
  // @ts-expect-error A request is not a reply.
  .get("/wrong", (request) => send(request, "a"));
