// Serves the controllers on loopback, and asks each route that Express was given which handler answers, and how.
import "reflect-metadata";
import { writeFileSync } from "node:fs";
import { Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { Birds, Cats, Dogs, Fish, Root } from "./built/index.js";

class Application {}
Module({ controllers: [Cats, Dogs, Root, Birds, Fish] })(Application);

const app = await NestFactory.create(Application, { logger: false });
let handler;
app.useGlobalGuards({
  canActivate: (context) => Boolean((handler = `${context.getClass().name}.${context.getHandler().name}`)),
});
await app.listen(0, "127.0.0.1");

const verdict = [];
for (const { path, methods } of app
  .getHttpAdapter()
  .getInstance()
  .router.stack.flatMap(({ route }) => route ?? [])) {
  const verbs = Object.keys(methods).map((verb) => verb.toUpperCase());
  const isAll = verbs.length > 1 || verbs[0] === "_ALL";
  const { status } = await fetch((await app.getUrl()) + path.replaceAll(":", ""), {
    method: isAll ? "GET" : verbs[0],
  });
  verdict.push({ handler, route: `${isAll ? "ALL" : verbs[0]} ${path}`, status });
}
await app.close();
writeFileSync("verdict.json", JSON.stringify(verdict));
