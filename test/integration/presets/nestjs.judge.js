// Serves the controllers on loopback, and asks each route that Express was given which handler answers, and how.
// Swagger's document tells the rest.
import "reflect-metadata";
import { writeFileSync } from "node:fs";
import { Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { SwaggerModule } from "@nestjs/swagger";
import * as built from "./built/index.js";

const exported = (pattern) => Object.values(built).filter(({ name }) => pattern.test(name));

let guards;
for (const Guard of exported(/^Guard/)) Guard.prototype.canActivate = () => Boolean(guards.add(Guard.name));

async function serve(controllers, extraModels = []) {
  class Application {}
  Module({ controllers })(Application);
  const app = await NestFactory.create(Application, { logger: false, abortOnError: false });
  app.enableVersioning();
  let handler;
  app.useGlobalGuards({
    canActivate: (context) => Boolean((handler = `${context.getClass().name}.${context.getHandler().name}`)),
  });
  await app.listen(0, "127.0.0.1");
  const { paths, components } = SwaggerModule.createDocument(app, {}, { extraModels });

  const routes = [];
  const { stack } = app.getHttpAdapter().getInstance().router;
  for (const { path, methods } of stack.flatMap(({ route }) => route ?? [])) {
    const verbs = Object.keys(methods).map((verb) => verb.toUpperCase());
    const isAll = verbs.length > 1 || verbs[0] === "_ALL";
    guards = new Set();
    const response = await fetch((await app.getUrl()) + path.replace(/[:{}]/g, ""), {
      method: isAll ? "GET" : verbs[0],
      redirect: "manual",
    });
    const { status, headers } = response;
    routes.push({
      body: handler === "Pages.list" ? await response.json() : undefined,
      handler,
      route: `${isAll ? "ALL" : verbs[0]} ${path}`,
      status,
      headers: Object.fromEntries(headers),
      guards: [...guards],
      operation: paths[path.replace(":id", "{id}")]?.[verbs[0].toLowerCase()],
    });
  }
  await app.close();
  return { routes, schemas: components.schemas };
}

const { Birds, Cats, Dogs, Fish, Mute, Pages, Root } = built;
const { routes: written, schemas } = await serve(
  [Cats, Dogs, Root, Birds, Fish, Pages, Mute],
  exported(/^Model/),
);
// One at a time, as a subclass may have the paths of its base.
const generated = {};
for (const each of exported(/^Routes/))
  if (Reflect.hasMetadata("path", each)) generated[each.name] = (await serve([each])).routes;
writeFileSync("verdict.json", JSON.stringify({ written, generated, schemas }));
