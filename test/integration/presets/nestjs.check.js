import { expect } from "chai";
import { found, inVersions, membersOn, textOf } from "../../support/frameworks.js";

describe("the nestjs preset", () => {
  const nest = (common, core, express, swagger) =>
    `@nestjs/common@${common} @nestjs/core@${core} @nestjs/platform-express@${express} @nestjs/swagger@${swagger} rxjs@7.8.2 reflect-metadata@0.2.2`;
  inVersions(
    "nestjs",
    { 12: nest("12.7.2", "12.7.0", "12.6.3", "12.1.3"), 11: nest("11.2.14", "11.2.14", "11.2.14", "11.4.8") },
    (site, served) => {
      const shown = membersOn(site).flatMap((handler) => {
        const text = textOf(site, handler);
        const status = Number(/Responds with (\d+)/.exec(text)?.[1] ?? 200);
        return found(text, /`([A-Z]+ \/.*?)`/g).map((route) => ({ handler, route, status }));
      });
      expect(served).to.have.length(24);
      expect(shown).to.have.deep.members(served);
    },
  );
});
