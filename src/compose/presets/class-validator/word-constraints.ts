// What constraints demand, in words.
import type { TemplateCall, TemplateText, TemplateValue } from "../../../options/template-function-types.js";
import { choices, code, list, literal, nonEmpty } from "../helpers/build-sentences.js";
import { type Given, itemsOf, numberOf, option, stringOf } from "../helpers/read-arguments.js";

/** Opens a range with two ends. */
const FROM = "from ";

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
  ArrayUnique: (identifier) => ["have no duplicates", comparedBy(identifier)],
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

/** The decorators that there are words for. */
export const WORDED = [
  ...[KINDS, KINDS_OF, RULES, BANS].flatMap((table) => Object.keys(table)),
  ...[RANGE, ...SIZES].flatMap(({ lower, upper }) => [...lower, ...upper]),
];

/** These ask no more than the property's type says, but they refuse a missing value. */
export const NEED_A_VALUE = ["IsArray", "IsBoolean", "IsDate", "IsDefined", "IsObject", "IsString"];

/** `opening` ends in "must". */
export function sentence(opening: TemplateText, calls: readonly TemplateCall[]): TemplateText {
  const being = kindsOf(calls);
  const bans = phrases(calls, ({ name, args }) => BANS[name]?.(args[0]));
  const demands = list([
    being.length > 0 && ["be ", list(being)],
    ...SIZES.map((bounds) => extent(calls, bounds)).map((size) => size && ["have ", size]),
    ...phrases(calls, ({ name, args }) => RULES[name]?.(args[0], args[1])),
  ]);
  const ban = bans.length > 0 && [demands.length ? ", and not " : " not ", list(bans, "or")];
  if (demands.length || ban) return [opening, demands.length > 0 && [" ", demands], ban, "."];
  return calls.some(({ name }) => NEED_A_VALUE.includes(name)) && [opening, " be given."];
}

function phrases(
  calls: readonly TemplateCall[],
  phraseFor: (call: TemplateCall) => TemplateText,
): TemplateText[] {
  return distinct(calls.map(phraseFor));
}

/** Drops the phrases that are left out, and repeats. */
export function distinct(texts: readonly TemplateText[]): TemplateText[] {
  return [...new Map(nonEmpty(texts).map((text) => [keyOf(text), text])).values()];
}

/** The same for texts that read the same. JSON has no way to write the `1n` of `@Equals(1n)`. */
export function keyOf(text: TemplateText): string {
  return JSON.stringify(text, (_, value: unknown) => (typeof value === "bigint" ? `${value}n` : value));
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

/** `@ArrayUnique((line) => line.sku)` compares what the function returns. */
function comparedBy(identifier: Given): TemplateText {
  if (identifier?.kind === "declaration") return [" by ", identifier];
  return identifier?.kind === "unknown" && [" by ", identifier.returns ?? identifier];
}

function decimalPlaces(count: number | undefined): TemplateText {
  return count !== undefined && `have at most ${count} decimal place${count === 1 ? "" : "s"}`;
}

function expression(pattern: TemplateValue, flags: Given): TemplateText {
  const regexp = stringOf(pattern);
  return regexp === undefined ? pattern : code(`/${regexp}/${stringOf(flags) ?? ""}`);
}
