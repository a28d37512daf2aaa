// The rules that a class has for a property, from its own decorators, its bases and Nest's mapped types.
import type {
  TemplateCall,
  TemplateDeclaration,
  TemplateUse,
} from "../../../options/template-function-types.js";
import { callsTo } from "../helpers/read-arguments.js";
import { type Group, inDoubt, OPTIONAL, type Rule, rulesOn, selectedFor } from "./read-rules.js";

export interface PropertyRules {
  readonly own: readonly Rule[];
  /** Those of every base. Only the validated class replaces rules: a base does not replace its own base's. */
  readonly inherited: readonly Rule[];
}

const MAPPERS = ["@nestjs/mapped-types", "@nestjs/swagger", "@nestjs/graphql"];
const MAPPED_TYPES = ["PartialType", "PickType", "OmitType", "IntersectionType"];

/** The rules that the validator runs when it is asked for a group. It selects first, and then replaces. */
export function inEffect(group: Group, { own, inherited }: PropertyRules): Rule[] {
  return merged(selectedFor(group, own), selectedFor(group, inherited));
}

function merged(own: readonly Rule[], inherited: readonly Rule[]): Rule[] {
  const kept = inherited.flatMap((rule) => {
    const rivals = own.filter(({ type }) => type === rule.type);
    if (!rivals.length) return rule;
    return rivals.some(({ isSure }) => isSure) ? [] : inDoubt(rule);
  });
  return [...own, ...kept];
}

export function rulesOf(use: TemplateUse): PropertyRules {
  const { declaration, classes, isInherited } = use;
  const declarations = [declaration, ...declaration.overrides];
  // The prototype chain ends at a mapped type, which has copies of its source's rules.
  const end = classes.findIndex(({ mixins }) => mapped(mixins, ...MAPPED_TYPES).length > 0);
  const count = countIn(end < 0 ? classes : classes.slice(0, end + 1), declarations, use);
  const inChain = declarations.slice(0, count).map(rulesOn);
  const copied = copiedBy(classes[end]?.mixins ?? [], declarations.slice(count), use);
  const own = isInherited ? [] : (inChain.shift() ?? []);
  return { own, inherited: [...inChain.flat(), ...copied] };
}

/** How many of a property's declarations these classes have. */
function countIn(
  classes: readonly TemplateDeclaration[],
  declarations: readonly TemplateDeclaration[],
  { declaration, isInherited }: TemplateUse,
): number {
  if (!isInherited && declarations.length === 1) return 1;
  return classes.filter(({ members }) => members.some(({ name }) => name === declaration.name)).length;
}

function mapped(mixins: readonly TemplateCall[], ...names: string[]): TemplateCall[] {
  return mixins.filter((call) => MAPPERS.some((name) => callsTo([call], name, ...names).length > 0));
}

/**
 * The rules that mapped types copy from these declarations. In `PickType(User, …)` only the name of `User` is seen,
 * so where it does not declare the property itself, what lies between is in doubt.
 */
function copiedBy(
  mixins: readonly TemplateCall[],
  declarations: readonly TemplateDeclaration[],
  use: TemplateUse,
): Rule[] {
  const [nearest, ...further] = declarations;
  if (!nearest) return [];
  // `extends Tidied(User)` may copy anything, or nothing.
  if (!mixins.length || mapped(mixins, ...MAPPED_TYPES).length < mixins.length)
    return [OPTIONAL, ...declarations.flatMap(rulesOn)].map(inDoubt);
  const isShown = nearest === use.declaration;
  const isDirect = isShown && mixins.some((call) => takes(call, use.declaredIn));
  const rules = rulesOn(nearest);
  const fromBases = further.reduce<Rule[]>((nearer, each) => perhapsMerged(nearer, rulesOn(each)), []);
  // A base of the source may be a `PartialType` too.
  const behind = further.length ? [...fromBases, partialBehind(isShown ? use.declaredIn : undefined)] : [];
  return [
    ...(isDirect ? merged : perhapsMerged)(rules, behind),
    ...partialIn(mixins, { isShown, isDirect }, use),
    ...intersected(mixins, use),
  ];
}

/** Where it is not known whether the nearer rules replace the further ones. */
function perhapsMerged(nearer: readonly Rule[], further: readonly Rule[]): Rule[] {
  return [...nearer, ...merged(nearer.map(inDoubt), further).slice(nearer.length)];
}

function takes({ args }: TemplateCall, source: TemplateDeclaration | undefined): boolean {
  return args.some((each) => each?.kind === "declaration" && each.name === source?.name);
}

/** For `class Patch extends PartialType(Draft)`, where `Patch` redeclares the property and is itself mapped. */
function partialBehind(source: TemplateDeclaration | undefined): Rule {
  return source && isAllPartial(source.mixins) ? OPTIONAL : inDoubt(OPTIONAL);
}

/** True of `PartialType(IntersectionType(A, B))`, but not of `IntersectionType(PartialType(A), B)`. */
function isAllPartial(mixins: readonly TemplateCall[]): boolean {
  return mapped(mixins, "PartialType", "IntersectionType")[0]?.name === "PartialType";
}

/** The `@IsOptional()` of a `PartialType` between the page's class and the nearest declaration behind its mapped types. */
function partialIn(
  mixins: readonly TemplateCall[],
  { isShown, isDirect }: { isShown: boolean; isDirect: boolean },
  { declaration, declaredIn }: TemplateUse,
): Rule[] {
  const partials = mapped(mixins, "PartialType");
  if (isAllPartial(mixins) || (isShown && partials.some((call) => takes(call, declaredIn))))
    return [OPTIONAL];
  if (!isShown) return [inDoubt(OPTIONAL)];
  if (!declaration.isOptional || (isDirect && !partials.length)) return [];
  // The type tells of a `PartialType` that is out of sight, unless the property has a `?` to begin with.
  const written = declaredIn?.members.find(({ name }) => name === declaration.name);
  return [written?.isOptional ? inDoubt(OPTIONAL) : OPTIONAL];
}

/** In `IntersectionType(A, B)` both may declare the property, and the conditions of each hold for both. */
function intersected(
  mixins: readonly TemplateCall[],
  { classes, declaration, declaredIn }: TemplateUse,
): Rule[] {
  if (!mapped(mixins, "IntersectionType").length) return [];
  return classes
    .filter(({ name }) => name !== declaredIn?.name)
    .flatMap(({ members }) => members.filter(({ name }) => name === declaration.name))
    .flatMap(rulesOn)
    .map(inDoubt);
}
