import { ReferenceType, type Reflection, type SomeType } from "typedoc";
import { textPart } from "../../model/text.js";
import type { SiteIndex } from "../../project/site-index.js";
import { mapType } from "../../typedoc/map-type.js";
import { ensureComment, isOnSite } from "../../typedoc/reflections.js";

/**
 * `excludeNotDocumented` would have removed these reflections, and their docs have brought them back. TypeDoc has never
 * validated them, so a warning about one would fail a build that passed.
 */
export function skipValidation({ project, conversion }: SiteIndex, restored: readonly Reflection[]): void {
  const checksDocs = conversion.app.options.getValue("validation").notDocumented;
  // TypeDoc's `validateExports` passes over a reference that is broken on purpose.
  const unlinked = (type: SomeType): SomeType | undefined => {
    if (type.type !== "reference" || type.package !== project.packageName) return undefined;
    if (type.reflection || type.externalUrl || type.refersToTypeParameter) return undefined;
    const typeArguments = type.typeArguments?.map((each) => mapType(each, unlinked));
    return Object.assign(ReferenceType.createBrokenReference(type.name, project, type.package), {
      typeArguments,
    });
  };
  const visit = (reflection: Reflection): void => {
    // A space satisfies TypeDoc's `validateDocumentation`.
    if (checksDocs && !reflection.hasComment()) ensureComment(reflection).summary = [textPart(" ")];
    if (
      reflection.isDeclaration() ||
      reflection.isSignature() ||
      reflection.isParameter() ||
      reflection.isTypeParameter()
    )
      reflection.type &&= mapType(reflection.type, unlinked);
    if (reflection.isTypeParameter()) reflection.default &&= mapType(reflection.default, unlinked);
    reflection.traverse((child) => visit(child));
  };
  restored.filter(isOnSite).forEach(visit);
}
