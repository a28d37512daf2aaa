// The parser enters each relative link in the project's file registry, which has no public way to take one out. But a
// condition may withhold the link, and in `<a href="{@value url}">` it is none: TypeDoc would warn that it is no file.

import type { FileId, ProjectReflection, Reflection } from "typedoc";
import { withPluginTags } from "../plugin-tags.js";
import { editTexts } from "../reflections.js";

/** Notes the files that text with the plugin's tags links to. The function returned forgets those that no text does by then. */
export function noteLinkedFiles(project: ProjectReflection): () => void {
  const mapNamed = (name: string): Map<unknown, unknown> => {
    const map: unknown = Reflect.get(project.files, name);
    return map instanceof Map ? map : new Map();
  };
  const [paths, ids, ofReflections] = [
    mapNamed("mediaToPath"),
    mapNamed("pathToMedia"),
    mapNamed("mediaToReflection"),
  ];
  const before = paths.size > ofReflections.size ? filesLinkedBy(withPluginTags(project)) : new Set<FileId>();
  return () => {
    const after = before.size ? filesLinkedBy(Object.values(project.reflections)) : before;
    for (const id of before) {
      if (after.has(id) || ofReflections.has(id)) continue;
      ids.delete(paths.get(id));
      paths.delete(id);
    }
  };
}

function filesLinkedBy(reflections: readonly Reflection[]): Set<FileId> {
  const files = new Set<FileId>();
  for (const reflection of reflections)
    editTexts(reflection, (text) => {
      for (const part of text) if (part.kind === "relative-link" && part.target) files.add(part.target);
      return text;
    });
  return files;
}
