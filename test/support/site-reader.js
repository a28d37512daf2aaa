import { normalizePath, Reflection } from "typedoc";

/** Reads a converted project as a visitor reads its pages. */
export class SiteReader {
  constructor({ app, project, infos, warnings, errors, folder }) {
    Object.assign(this, { app, project, infos, warnings, errors, folder });
  }

  /** The reflection at `Class.member`, or at `Class.member#1` for its second signature. */
  find(path) {
    const [name, index] = path.split("#");
    const declaration = name
      .split(".")
      .reduce((owner, step) => membersOf(owner).find((child) => child.name === step), this.project);
    return index === undefined ? declaration : signaturesOf(declaration)[index];
  }

  /** Every field that is not blank: `description`, `@param name`, `@typeParam T`, block tags and `modifiers`. */
  docs(path) {
    const fields = {};
    const add = (field, text) => (fields[field] = [fields[field], text].filter(Boolean).join(" ¶ "));
    const addSummary = (field, reflection) =>
      reflection.comment?.summary.length && add(field, markdown(reflection.comment.summary));
    for (const reflection of this.#shown(path)) {
      addSummary("description", reflection);
      for (const each of reflection.typeParameters ?? []) addSummary(`@typeParam ${each.name}`, each);
      for (const each of reflection.parameters ?? []) {
        addSummary(`@param ${each.name}`, each);
        for (const child of each.type?.declaration?.children ?? [])
          addSummary(`@param ${each.name}.${child.name}`, child);
        each.type?.highlightedProperties?.forEach((text, name) =>
          add(`@param ${each.name}.${name}`, markdown(text)),
        );
      }
      for (const { tag, name, content } of reflection.comment?.blockTags ?? [])
        add(name ? `${tag} ${name}` : tag, markdown(content));
      if (reflection.comment?.modifierTags.size)
        fields.modifiers = [...reflection.comment.modifierTags].sort().join(" ");
    }
    return fields;
  }

  description(path) {
    return this.docs(path).description;
  }

  returns(path) {
    return this.docs(path)["@returns"];
  }

  signature(path) {
    return this.#shown(path).at(-1);
  }

  returnType(path) {
    return this.signature(path).type.toString();
  }

  groupOf(path) {
    const member = this.find(path);
    return member.parent.groups.find(({ children }) => children.includes(member)).title;
  }

  json() {
    return JSON.parse(
      JSON.stringify(this.app.serializer.projectToObject(this.project, normalizePath(this.folder))),
    );
  }

  /** A declaration, with its signature if it has just one. */
  #shown(path) {
    const reflection = this.find(path);
    if (!reflection) throw new Error(`${path} is not on the site.`);
    if (reflection.isSignature()) return [reflection];
    const signatures = signaturesOf(reflection);
    return signatures.length === 1 ? [reflection, ...signatures] : [reflection];
  }
}

/** Also those in a variable's or alias's object type. */
function membersOf(owner) {
  const types = owner?.type?.type === "intersection" ? owner.type.types : [owner?.type];
  return [owner, ...types.map((type) => type?.declaration)].flatMap((each) => each?.children ?? []);
}

function signaturesOf({ signatures, getSignature, setSignature, type }) {
  const inType = (type?.type === "intersection" ? type.types : [type]).map(
    (each) => each?.declaration?.signatures,
  );
  return [signatures, getSignature, setSignature, ...inType].flat().filter(Boolean);
}

/** One line of Markdown, with `¶` for a paragraph break and `[text](#Path)` for a resolved link. */
function markdown(parts) {
  const text = parts.map((part) => (part.kind === "inline-tag" ? inlineTag(part) : part.text)).join("");
  return text.replace(/\s*\n\s*\n\s*/g, " ¶ ").replace(/\s*\n\s*/g, " ");
}

function inlineTag({ tag, text, target }) {
  if (typeof target === "string") return `[${text}](${target})`;
  if (!(target instanceof Reflection)) return `{${tag} ${text.trim()}}`;
  return `[${text}](#${(target.isSignature() ? target.parent : target).getFullName()})`;
}
