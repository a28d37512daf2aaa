// Decorators in the order that they are applied, which decides what is left of them.

import type { TemplateCall, TemplateDeclaration } from "../../../options/template-function-types.js";
import { appliedTo, callsTo } from "../helpers/read-arguments.js";

export const COMMON = "@nestjs/common";
export const SWAGGER = "@nestjs/swagger";

/** For a class and its bases, or a member and those that it overrides. A base's decorators are applied first. */
export function appliedToAll(nearestFirst: readonly TemplateDeclaration[]): TemplateCall[] {
  return nearestFirst.toReversed().flatMap(appliedTo);
}

/** Of Nest's decorators that overwrite each other, the one that stays: in `@Get("a") @Get("b")`, the first. */
export function lastOn(declaration: TemplateDeclaration, ...names: string[]): TemplateCall | undefined {
  return callsTo(appliedTo(declaration), COMMON, ...names).at(-1);
}
