// Own docs that TypeDoc shows by itself, and that the compiler drops from a declaration file. These are for editors alone.
import { TypeScript as ts } from "typedoc";
import { aliasOf } from "../../../analyzer/aliases.js";
import { isImplementation, overloadsOf } from "../../../analyzer/overloads.js";
import { parametersOf } from "../../../analyzer/parameters.js";
import { declaredTypeOf, initializerOf } from "../../../analyzer/syntax.js";
import { type Docs, NO_DOCS, type ParameterDocs, propertiesFrom } from "../../../model/docs.js";
import { sole } from "../../../utils/lists.js";
import { wrapperCallsOf } from "../../addenda/wrappers.js";
import { byName, byPosition } from "../match-parameters.js";
import { WITHOUT_STATUS } from "./from-initializers.js";
import { withoutRepeatedTagsOf } from "./from-overloads.js";
import type { Found, SourceQuery } from "./source.js";

/** A declaration file has the overloads, and not the implementation with its comment. */
export function droppedImplementation({ subject, forEditors }: SourceQuery): Found[] {
  const { implementation } = overloadsOf(subject);
  if (!forEditors || !implementation?.comment) return [];
  const select = (docs: Docs): Docs => ({ ...docs, tags: docs.tags.filter(({ tag }) => tag === "@returns") });
  return [
    {
      subject: implementation,
      limit: "other-tags",
      match: byName,
      ifUndescribed: true,
      select,
      narrowings: [withoutRepeatedTagsOf(implementation)],
    },
  ];
}

/**
 * `find()` has a `@param title`, which only the later `find(title)` takes.
 * That shows the comment to be about the later one too.
 */
export function parametersOnFirstOverload({ subject, isUncommented, forEditors }: SourceQuery): Found[] {
  const [first] = forEditors ? overloadsOf(subject).signatures : [];
  if (!first || first === subject || isImplementation(subject)) return [];
  const isStray = (name: string): boolean =>
    first.comment?.getIdentifiedTag(name, "@param") !== undefined &&
    !parametersOf(first).some((each) => each.name === name);
  const names = parametersOf(subject).flatMap(({ name }) => (name && isStray(name) ? name : []));
  const select = ({ description, tags }: Docs): Docs => {
    const stray = tags.filter(({ tag }) => tag === "@param");
    const parameterNamed = (name: string): ParameterDocs => ({
      name,
      isRest: false,
      text: stray.find((each) => each.name === name)?.text ?? [],
      properties: propertiesFrom(
        stray.flatMap((each) =>
          each.name?.startsWith(`${name}.`) ? [[each.name.slice(name.length + 1), each.text] as const] : [],
        ),
      ),
    });
    return {
      ...NO_DOCS,
      description: isUncommented ? description : [],
      parameters: names.map(parameterNamed),
    };
  };
  return names.length ? [{ subject: first, match: byName, select }] : [];
}

/**
 * `return { count, reset: clear }` is built as a type whose members have no comments, and `const { count } = useCart()`
 * as a variable that has none. Under another name, only a function is still the same thing.
 */
export function heldValue({ subject, limit, forEditors }: SourceQuery): Found[] {
  const { node } = subject;
  const keepsDocs = ts.isShorthandPropertyAssignment(node) || ts.isBindingElement(node);
  const alias = forEditors && (keepsDocs || ts.isPropertyAssignment(node)) ? aliasOf(subject) : undefined;
  if (!keepsDocs && !alias?.isCalledAlike) return [];

  const local = sole(alias?.declarations);
  if (!local || (local.symbol && subject.compiler.isBuiltIn(local.symbol))) return [];
  // A name that is exported too may be deprecated in favour of this very member. One inside a function has no other use.
  const narrowings = ts.findAncestor(local.node.parent, ts.isFunctionLike) ? [] : [WITHOUT_STATUS];
  return [{ subject: local, limit, match: byPosition, narrowings }];
}

/**
 * `const load = trace(read)` has the signature of `read`, whose comment editors show until `load` has one of its own.
 * So addenda must bring it along.
 */
export function heldFunction({ subject, asks, forEditors }: SourceQuery): Found[] {
  const isInferred = forEditors && initializerOf(subject.node) && !declaredTypeOf(subject.node);
  const declaration =
    isInferred && (asks || wrapperCallsOf(subject).length) ? subject.signature?.declaration : undefined;
  if (!declaration) return [];
  return [
    {
      subject: subject.compiler.subject(declaration),
      limit: "other-tags",
      match: byPosition,
      ifUndescribed: true,
    },
  ];
}
