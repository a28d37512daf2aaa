import type { TemplateAddendum, TemplateFunction } from "../../../options/template-function-types.js";
import { forAll, from, inClass, type Templates } from "../helpers/build-templates.js";
import { column } from "./columns.js";
import { COLUMNS, has, propertiesOf, type Property, RELATIONS } from "./merge-decorators.js";
import { relation, relationId } from "./relations.js";
import { childEntity, classIndex, entity, view } from "./tables.js";

export const typeorm: Templates = from("typeorm", {
  Entity: inClass(entity),
  ViewEntity: inClass(view),
  ChildEntity: inClass(childEntity),
  ...forAll(["Index", "Unique"], classIndex),
  ...forAll(COLUMNS, mapped(column)),
  ...forAll(RELATIONS, mapped(relation)),
  RelationId: mapped(relationId),
});

/** Each decorator of a property tells of the property as a whole, and the repeats are dropped. */
function mapped(
  describe: (property: Property, all: readonly Property[]) => TemplateAddendum | TemplateAddendum[],
): TemplateFunction {
  return inClass(({ declaration, classes, isInherited }) => {
    if (isInherited && !has(classes[0], "Entity", "ChildEntity", "ViewEntity")) return undefined;
    const all = propertiesOf(classes);
    // One that is only borrowed, as by `PickType(User, …)`, is in none of the classes, and is no column.
    const property = all.find(({ name }) => name === declaration.name);
    return property && describe(property, all);
  });
}
