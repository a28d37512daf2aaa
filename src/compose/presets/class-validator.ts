import type {
  TemplateAddendum,
  TemplateCall,
  TemplateText,
  TemplateUse,
  TemplateValue,
} from "../../options/template-function-types.js";
import {
  capitalized,
  choices,
  code,
  list,
  literal,
  nameIn,
  nonEmpty,
  paragraph,
} from "./helpers/build-sentences.js";
import { forAll, from, inClass, type Templates } from "./helpers/build-templates.js";
import {
  callsTo,
  type Given,
  isOff,
  isOn,
  itemsOf,
  numberOf,
  option,
  stringOf,
} from "./helpers/read-arguments.js";

const PACKAGE = "class-validator";

/** Opens a range with two ends. */
const FROM = "from ";

/** The most characters of a `ValidateIf` that are quoted. */
const MAX_TEST = 60;

/** What follows "must be". `IsString` and the like are left out, as the property's type says as much. */
const KINDS: Readonly<Record<string, string>> = {
  IsBase32: "Base32-encoded",
  IsBase58: "Base58-encoded",
  IsBase64: "Base64-encoded",
  IsBIC: "a BIC",
  IsBooleanString: "a boolean in a string",
  IsBtcAddress: "a Bitcoin address",
  IsCreditCard: "a credit card number",
  IsCurrency: "an amount of money",
  IsDataURI: "a data URI",
  IsDateString: "an ISO 8601 date",
  IsDecimal: "a decimal number in a string",
  IsEAN: "an EAN",
  IsEmail: "an email address",
  IsEmpty: "empty",
  IsEthereumAddress: "an Ethereum address",
  IsFirebasePushId: "a Firebase push ID",
  IsFQDN: "a domain name",
  IsHexadecimal: "hexadecimal",
  IsHexColor: "a hexadecimal color",
  IsHSL: "an HSL color",
  IsIBAN: "an IBAN",
  IsIdentityCard: "an identity card number",
  IsInt: "an integer",
  IsISBN: "an ISBN",
  IsISIN: "an ISIN",
  IsISO31661Alpha2: "a two-letter ISO 3166-1 country code",
  IsISO31661Alpha3: "a three-letter ISO 3166-1 country code",
  IsISO31661Numeric: "a numeric ISO 3166-1 country code",
  IsISO4217CurrencyCode: "an ISO 4217 currency code",
  IsISO6391: "an ISO 639-1 language code",
  IsISO8601: "an ISO 8601 date",
  IsISRC: "an ISRC",
  IsISSN: "an ISSN",
  IsJSON: "JSON",
  IsJWT: "a JSON Web Token",
  IsLatitude: "a latitude",
  IsLatLong: "a latitude and longitude",
  IsLocale: "a locale",
  IsLongitude: "a longitude",
  IsLowercase: "in lower case",
  IsMACAddress: "a MAC address",
  IsMagnetURI: "a magnet URI",
  IsMilitaryTime: "a 24-hour time",
  IsMimeType: "a MIME type",
  IsMobilePhone: "a mobile phone number",
  IsMongoId: "a MongoDB object ID",
  IsNegative: "negative",
  IsNumberString: "a number in a string",
  IsOctal: "octal",
  IsPassportNumber: "a passport number",
  IsPhoneNumber: "a phone number",
  IsPort: "a port number",
  IsPositive: "positive",
  IsPostalCode: "a postal code",
  IsRFC3339: "an RFC 3339 date",
  IsRgbColor: "an RGB color",
  IsSemVer: "a semantic version",
  IsStrongPassword: "a strong password",
  IsTaxId: "a tax ID",
  IsTimeZone: "a time zone",
  IsUppercase: "in upper case",
  IsUrl: "a URL",
};

/** More of what follows "must be", where that depends on the first argument. */
const KINDS_OF: Readonly<Record<string, (argument: Given) => TemplateText>> = {
  IsUUID: (version) => (versionIn(version) ? `a version ${versionIn(version)} UUID` : "a UUID"),
  IsIP: (version) => (versionIn(version) ? `an IPv${versionIn(version)} address` : "an IP address"),
  IsHash: (algorithm) => ["a hash", algorithm && [" made with ", literal(algorithm)]],
  IsEnum: (values) => values && choices(values),
  IsIn: (values) => values && choices(values),
  Equals: (value) => value && literal(value),
  IsInstance: (type) => type && ["an instance of ", type],
  IsDivisibleBy: (number) => number && ["divisible by ", number],
  MinDate: (date) => date && ["no earlier than ", resultOf(date)],
  MaxDate: (date) => date && ["no later than ", resultOf(date)],
};

/** What follows "must". */
const RULES: Readonly<Record<string, (first: Given, second: Given) => TemplateText>> = {
  IsAlpha: () => "contain only letters",
  IsAlphanumeric: () => "contain only letters and digits",
  IsAscii: () => "contain only ASCII characters",
  IsFullWidth: () => "contain a full-width character",
  IsHalfWidth: () => "contain a half-width character",
  IsVariableWidth: () => "contain both full-width and half-width characters",
  IsMultibyte: () => "contain a multibyte character",
  IsSurrogatePair: () => "contain a surrogate pair",
  IsNumber: (options) => decimalPlaces(numberOf(option(options, "maxDecimalPlaces"))),
  Contains: (text) => text && ["contain ", literal(text)],
  Matches: (pattern, flags) => pattern && ["match ", expression(pattern, flags)],
  ArrayContains: (values) =>
    values && [
      "contain ",
      values.kind === "array" ? list(itemsOf(values).map(literal)) : ["all of ", values],
    ],
  ArrayUnique: () => "have no duplicates",
  Validate: (constraint) => constraint && ["pass ", constraint],
  ValidateNested: () => "pass its own class's validation",
};

/** What follows "must not". */
const BANS: Readonly<Record<string, (argument: Given) => TemplateText>> = {
  IsNotEmpty: () => "be empty",
  ArrayNotEmpty: () => "be empty",
  IsNotEmptyObject: () => "be empty",
  NotEquals: (value) => value && ["be ", literal(value)],
  IsNotIn: (values) => values && ["be ", choices(values)],
  NotContains: (text) => text && ["contain ", literal(text)],
  ArrayNotContains: (values) => values && ["contain ", choices(values)],
};

/** The decorators that set a lower and an upper bound in one unit. One that sets both takes them in order. */
interface Bounds {
  readonly unit: string;
  readonly lower: readonly string[];
  readonly upper: readonly string[];
}

const RANGE: Bounds = { unit: "", lower: ["Min"], upper: ["Max"] };

const SIZES: readonly Bounds[] = [
  { unit: "character", lower: ["MinLength", "Length"], upper: ["MaxLength", "Length"] },
  { unit: "byte", lower: ["IsByteLength"], upper: ["IsByteLength"] },
  { unit: "item", lower: ["ArrayMinSize"], upper: ["ArrayMaxSize"] },
];

const NAMES = [
  ...[KINDS, KINDS_OF, RULES, BANS].flatMap((table) => Object.keys(table)),
  ...[RANGE, ...SIZES].flatMap(({ lower, upper }) => [...lower, ...upper]),
];

export const classValidator: Templates = from(PACKAGE, forAll(NAMES, inClass(constraints)));

/** One paragraph for all of a property's constraints, with a sentence for those that apply alike. */
function constraints(use: TemplateUse): TemplateAddendum {
  const sentences = new Map<string, { opening: TemplateText; calls: TemplateCall[] }>();
  for (const call of use.peers) {
    const opening = openingFor(call, use);
    const key = JSON.stringify(opening);
    if (opening) sentences.set(key, { opening, calls: [...(sentences.get(key)?.calls ?? []), call] });
  }
  const isOfItems = ({ calls }: { calls: TemplateCall[] }): number => Number(calls.some(isForEach));
  const ordered = [...sentences.values()].sort((first, second) => isOfItems(first) - isOfItems(second));
  return paragraph(...ordered.map(({ opening, calls }) => sentence(opening, calls)));
}

function validationOption({ named }: TemplateCall, name: string): Given {
  return option(named.validationOptions ?? named.validationOptionsArg ?? named.identifierOrOptions, name);
}

function isForEach(call: TemplateCall): boolean {
  return isOn(validationOption(call, "each"));
}

/** Says when a constraint applies, and to what. If its options are not known, neither is that. */
function openingFor(call: TemplateCall, { declaration, isInherited }: TemplateUse): TemplateText {
  const isEach = isForEach(call);
  if (!isEach && !isOff(validationOption(call, "each"))) return undefined;
  const subject = isEach ? "each item must" : "must";
  const among = (name: string): TemplateCall[] => callsTo(declaration.decorators, PACKAGE, name);
  // Nest's `PartialType` makes each property optional, to the validator too.
  const isOptional = among("IsOptional").length > 0 || (isInherited && declaration.isOptional);
  const tests = [...among("ValidateIf").map(({ args }) => args[0]), validationOption(call, "validateIf")];
  const conditions = [groupsOf(call), ...tests.map(conditionIn)].filter((each) => each !== undefined);
  if (conditions.includes(false)) return `In some cases, ${subject}`;
  const all = list([isOptional && !isEach && "given", ...conditions]);
  return all.length ? ["If ", all, `, ${subject}`] : capitalized(subject);
}

/** False where there are groups, but their names are not known. */
function groupsOf(call: TemplateCall): TemplateText {
  const names = isOn(validationOption(call, "always"))
    ? []
    : itemsOf(validationOption(call, "groups")).map(nameIn);
  return names.length ? !names.includes(undefined) && ["validated for ", list(names, "or")] : undefined;
}

/** False where there is a test, but it is too long to quote. */
function conditionIn(test: Given): TemplateText {
  if (!test) return undefined;
  const condition = test.kind === "unknown" ? test.returns : test;
  const isShort =
    condition?.kind === "declaration" ||
    (condition?.kind === "unknown" && condition.source.length <= MAX_TEST);
  return isShort && [condition, " holds"];
}

function sentence(opening: TemplateText, calls: readonly TemplateCall[]): TemplateText {
  const being = kindsOf(calls);
  const bans = phrases(calls, ({ name, args }) => BANS[name]?.(args[0]));
  const demands = list([
    being.length > 0 && ["be ", list(being)],
    ...SIZES.map((bounds) => extent(calls, bounds)).map((size) => size && ["have ", size]),
    ...phrases(calls, ({ name, args }) => RULES[name]?.(args[0], args[1])),
  ]);
  const ban = bans.length > 0 && [demands.length ? ", and not " : " not ", list(bans, "or")];
  return (demands.length > 0 || ban) && [opening, demands.length > 0 && [" ", demands], ban, "."];
}

function phrases(
  calls: readonly TemplateCall[],
  phraseFor: (call: TemplateCall) => TemplateText,
): TemplateText[] {
  return nonEmpty([...new Set(calls.map(phraseFor))]);
}

/** All that follows "must be". An integer takes its sign and range along: "a positive integer of at most 5". */
function kindsOf(calls: readonly TemplateCall[]): TemplateText[] {
  const kinds = phrases(calls, ({ name, args }) => KINDS[name] ?? KINDS_OF[name]?.(args[0]));
  const range = extent(calls, RANGE);
  if (!kinds.includes(KINDS.IsInt)) return nonEmpty([...kinds, range]);
  const sign = [KINDS.IsPositive, KINDS.IsNegative].find((each) => kinds.includes(each));
  const isBetween = Array.isArray(range) && range[0] === FROM;
  const integer = [sign ? `a ${sign} integer` : KINDS.IsInt, range && [isBetween ? " " : " of ", range]];
  return [integer, ...kinds.filter((each) => each !== KINDS.IsInt && each !== sign)];
}

/** "at least 2 characters", or "8 to 64 characters". */
function extent(calls: readonly TemplateCall[], { unit, lower, upper }: Bounds): TemplateText {
  const bounds = (names: readonly string[], at: (name: string) => number): TemplateValue[] =>
    calls.flatMap(({ name, args }) => (names.includes(name) ? (args[at(name)] ?? []) : []));
  const least = tightest(
    bounds(lower, () => 0),
    Math.max,
  );
  const most = tightest(
    bounds(upper, (name) => (lower.includes(name) ? 1 : 0)),
    Math.min,
  );
  const counted = (count: TemplateValue): TemplateText => [
    count,
    unit && ` ${unit}${numberOf(count) === 1 ? "" : "s"}`,
  ];
  if (!least || (unit && numberOf(least) === 0)) return most && ["at most ", counted(most)];
  if (!most) return ["at least ", counted(least)];
  const isExact = numberOf(least) !== undefined && numberOf(least) === numberOf(most);
  return isExact ? ["exactly ", counted(most)] : [unit ? "" : FROM, least, " to ", counted(most)];
}

/** As a plain number, since an enum member would print as its name. */
function tightest(bounds: readonly TemplateValue[], pick: (...numbers: number[]) => number): Given {
  const numbers = bounds.flatMap((bound) => numberOf(bound) ?? []);
  return numbers.length ? { kind: "constant", value: pick(...numbers) } : bounds[0];
}

function versionIn(version: Given): string {
  return /^\d$/.exec(String(numberOf(version) ?? stringOf(version)))?.[0] ?? "";
}

function resultOf(date: TemplateValue): TemplateText {
  if (date.kind === "declaration") return ["the result of ", date];
  return date.kind === "unknown" ? (date.returns ?? date) : date;
}

function decimalPlaces(count: number | undefined): TemplateText {
  return count !== undefined && `have at most ${count} decimal place${count === 1 ? "" : "s"}`;
}

function expression(pattern: TemplateValue, flags: Given): TemplateText {
  const regexp = stringOf(pattern);
  return regexp === undefined ? pattern : code(`/${regexp}/${stringOf(flags) ?? ""}`);
}
