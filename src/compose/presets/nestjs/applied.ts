// Decorators in the order that they are applied, which decides what is left of them.

import type {
  TemplateCall,
  TemplateDeclaration,
  TemplateUse,
} from "../../../options/template-function-types.js";
import { callsTo } from "../helpers/read-arguments.js";

export const COMMON = "@nestjs/common";
export const SWAGGER = "@nestjs/swagger";

export function appliedTo({ decorators }: TemplateDeclaration): TemplateCall[] {
  return decorators.toSorted((first, second) => first.order - second.order);
}

/** For a class and its bases, or a member and those that it overrides. A base's decorators are applied first. */
export function appliedToAll(nearestFirst: readonly TemplateDeclaration[]): TemplateCall[] {
  return nearestFirst.toReversed().flatMap(appliedTo);
}

/** Of Nest's decorators that overwrite each other, the one that stays: in `@Get("a") @Get("b")`, the first. */
export function lastOn(declaration: TemplateDeclaration, ...names: string[]): TemplateCall | undefined {
  return callsTo(appliedTo(declaration), COMMON, ...names).at(-1);
}

/** False where a user's own template speaks for one of the declaration's decorators. That one still takes effect. */
export function isOurs(call: TemplateCall, { peers }: TemplateUse): boolean {
  return peers.some(({ order }) => order === call.order);
}
