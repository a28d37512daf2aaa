import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inFolder } from "./build.js";

const ENTITIES = { lt: "<", gt: ">", quot: '"', "#39": "'", amp: "&" };

export async function renderSite({ app, project, folder }) {
  await inFolder(folder, () => app.generateDocs(project, "html"));
  return readPages(join(folder, "html"));
}

/** Reads the pages that TypeDoc's default theme made. */
export function readPages(folder) {
  const sections = new Map();
  const memberOf = (page, name) => {
    if (!sections.has(page))
      sections.set(
        page,
        readFileSync(join(folder, page), "utf8").split('<section class="tsd-panel tsd-member'),
      );
    return sections
      .get(page)
      .slice(1)
      .find((section) => section.includes(` id="${name.toLowerCase()}"`));
  };
  const textOf = (html) =>
    html.replace(/<[^>]*>/g, "").replace(/&(lt|gt|quot|#39|amp);/g, (_, name) => ENTITIES[name]);
  return {
    memberOf,
    textOf,
    commentOf: (page, name) =>
      /<div class="tsd-comment tsd-typography">(.*?)<\/div>/s.exec(memberOf(page, name))?.[1],
    page: (page) => readFileSync(join(folder, page), "utf8"),
  };
}
