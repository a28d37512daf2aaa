import fc from "fast-check";

const FIELDS = ["", "@param a", "@param b", "@returns", "@remarks", "@throws", "@deprecated", "@group"];
const HIDING = ["@hidden", "@ignore", "@internal"];
/** What tells the overloads of a method apart. */
const OVERLOADS = ["string", "number", "Date"];

const comment = fc.option(
  fc.record({
    fields: fc.subarray(FIELDS),
    hiding: fc.constantFrom(...HIDING, ...Array(15).fill("")),
    asks: fc.constantFrom(true, ...Array(7).fill(false)),
  }),
  { freq: 2 },
);

const signature = fc.record({ comment, isSwapped: fc.boolean() });

const type = fc.record({
  kind: fc.constantFrom("interface", "class", "class", "mixin"),
  isExported: fc.constantFrom(true, true, true, false),
  parents: fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
  comment,
  create: fc.option(signature, { freq: 2 }),
  run: fc.option(
    fc.record({
      types: fc.shuffledSubarray(OVERLOADS, { minLength: 1 }),
      signatures: fc.array(signature, { minLength: 3, maxLength: 3 }),
      isProperty: fc.boolean(),
    }),
  ),
  size: fc.option(fc.record({ forms: fc.subarray(["get", "set"]), get: comment, set: comment })),
});

/**
 * Classes, interfaces and mixins that each build on earlier ones, with none of the plugin's tags. Each piece of text
 * is a word found nowhere else, and `origins` says where each was written.
 */
export const hierarchies = fc.array(type, { minLength: 3, maxLength: 8 }).map((types) => {
  const origins = new Map();
  return { source: types.map((each, index) => printType(each, index, types, origins)).join("\n"), origins };
});

function printType({ kind, isExported, parents, comment, create, run, size }, index, types, origins) {
  const owner = `T${index}`;
  const earlier = index ? [...new Set(parents.map((parent) => parent % index))] : [];
  const named = (wanted) => earlier.filter((each) => types[each].kind === wanted).map((each) => `T${each}`);
  const clause = (keyword, names) => (names.length ? `${keyword} ${names.join()}` : "");
  const base = named("mixin").reduce((inner, mixin) => `${mixin}(${inner ?? "Object"})`, named("class")[0]);

  const doc = (written, origin) => printComment(written, { owner, ...origin }, origins);
  const hasBodies = kind !== "interface";
  const members = [
    create && hasBodies && printConstructor(create, kind, doc),
    run && printMethod(run, hasBodies, doc),
    size && printAccessor(size, hasBodies, doc),
  ];
  const body = `{\n${members.filter(Boolean).join("\n")}\n}`;
  const head = `${doc(comment, {})}${isExported || index === types.length - 1 ? "export " : ""}`;
  const implemented = clause("implements", named("interface"));
  if (kind === "interface")
    return `${head}interface ${owner} ${clause("extends", named("interface"))} ${body}`;
  if (kind === "class")
    return `${head}class ${owner} ${clause("extends", base ? [base] : [])} ${implemented} ${body}`;
  return `${head}function ${owner}<B extends new (...args: any[]) => {}>(Base: B) {
    return class extends Base ${implemented} ${body};\n}`;
}

function printConstructor({ comment, isSwapped }, kind, doc) {
  const parameters = kind === "mixin" ? "...args: any[]" : parametersOf("string", isSwapped);
  return `${doc(comment, {})}constructor(${parameters}) {}`;
}

function printMethod({ types, signatures, isProperty }, hasBodies, doc) {
  const isOverloaded = types.length > 1;
  const lines = types.map((type, index) => {
    const { comment, isSwapped } = signatures[index];
    const [head, parameters] = [
      doc(comment, { overload: isOverloaded && type }),
      parametersOf(type, isSwapped),
    ];
    if (isProperty && !isOverloaded) return `${head}run: (${parameters}) => number;`;
    return `${head}run(${parameters}): number${hasBodies && !isOverloaded ? " { return 0; }" : ";"}`;
  });
  return [...lines, hasBodies && isOverloaded ? "run(...args: any[]): number { return 0; }" : ""].join("\n");
}

function printAccessor({ forms, get, set }, hasBodies, doc) {
  const getter = () => `${doc(get, {})}get size(): number${hasBodies ? " { return 0; }" : ";"}`;
  const setter = () => `${doc(set, {})}set size(a: number)${hasBodies ? " {}" : ";"}`;
  if (!forms.length) return `${doc(get, {})}size: number;`;
  return forms.map((form) => (form === "get" ? getter() : setter())).join("\n");
}

function parametersOf(type, isSwapped) {
  return isSwapped ? `b: ${type}, a: boolean` : `a: ${type}, b: boolean`;
}

function printComment(comment, origin, origins) {
  if (!comment) return "";
  const { fields, hiding, asks } = comment;
  const lines = fields.map((field) => {
    const word = `word${origins.size}x`;
    origins.set(word, { ...origin, field, hiding, asks });
    return `${field} ${word} text`;
  });
  return `/**\n${[...lines, hiding, asks ? "@inheritDoc" : ""].join("\n")}\n*/\n`;
}
