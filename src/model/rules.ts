// Every rule by its name, with the sentence that an explanation prints for it. `docs/rules.md` lists the same.

/** The rules that bring text to a declaration. */
export const SOURCE_RULES = {
  own: "It is the declaration's own text.",
  addendum: "An @addendum adds a paragraph.",
  appends: "A decorator or wrapper adds text to what it is applied to.",
  quote: "An {@inheritDoc} in an addendum quotes the description of its target.",
  target: "An @inheritDoc names its source.",
  "inherit-params": "An @inheritParams names the source of parameters.",
  export: "The comment on an export stands for a declaration that has none.",
  wrapped: "The result of a wrapper with @wraps inherits from the function inside.",
  parent: "A declaration inherits from what it overrides, implements or extends.",
  omitted: "A member that is declared again after Omit inherits from the one omitted.",
  implementation: "An overload inherits from the comment on its implementation.",
  "first-overload": "An overload inherits from the first one that has a description.",
  "later-parameter":
    "In editors, a @param on the first overload goes to the later ones that take that parameter.",
  alias: "Another name for something inherits from what it names.",
  "held-value": "In editors, a member of an object or a destructured variable inherits from what it holds.",
  factory: "A function that a factory returns inherits the comment above the return statement.",
  satisfies: "A member of an object inherits from the type that the object satisfies.",
  "function-type": "A function inherits from the type that its variable declares.",
  "declared-type": "A bare @inheritDoc takes the description of the declared type.",
  "dropped-implementation": "In editors, an overload with no description gets that of its implementation.",
  "held-function": "In editors, a variable keeps the docs of the function that it holds.",
  typedoc: "TypeDoc shows this by itself, and the plugin keeps it.",
  "return-type": "@returnType or addendaReturnTypes replaces the return type.",
} as const;

/** The rules that hold text back. */
export const VETOES = {
  // All of a source's text.
  "switched-off": "Inheriting is switched off here, by the addenda option or by @noAddenda.",
  hidden: "The build hides the source.",
  unpublished: "The declaration files must not have the source's comment: it is internal, or no doc comment.",
  "mapped-type": "A mapped type has changed the member, so it may mean something else.",
  "no-matching-overload": "None of the source's overloads takes these parameter types.",
  "ambiguous-overload": "Several of the source's overloads fit, and their docs differ.",
  "other-accessor": "A getter inherits only from a getter, and a setter only from a setter.",
  "later-overload": "An overload does not inherit from one that comes after it.",
  "different-overload": "The two overloads differ in a literal type, or one gets and the other sets.",
  "other-value": "It holds the source's value, but may be meant for something else.",
  "overloaded-original": "It names a function with several overloads, each with its own docs.",
  "factory-note": "The comment is no doc comment on a function that is written right there.",
  "omitted-member": "A member is most often omitted because it is to mean something else.",
  "general-type": "The docs of a type are about all of its values, and not about this one.",

  // Whole kinds of field.
  "class-or-interface": "The docs of a base class or interface are about the base.",
  constructor: "A constructor inherits only the text of parameters.",
  "own-description":
    "A member with its own description inherits only parameters, @returns and addendaInheritTags.",
  "described-accessor":
    "Editors join a getter's and a setter's comments, and the other one has a description.",
  "built-in-interface": "A class that implements one of TypeScript's own types need not behave as that does.",
  "whole-function": "The comment on an implementation is about all overloads, so it gives only parameters.",
  "other-tags":
    "This source gives no tags but @param, @typeParam, @returns, @remarks and addendaInheritTags.",
  "one-field": "An {@inheritDoc} outside the description fills only the field that it stands in.",
  "overload-tags": "An overload shares only its description, parameters and @returns with later ones.",

  // Any one field.
  "missing-parameter": "The text names a parameter or type parameter that this signature lacks.",
  "repeated-tag": "The implementation has this tag twice, each time for some of the overloads.",

  // A description.
  "own-returns": 'The description opens with "Returns", and the member has its own @returns.',
  "in-own-tag": "The same sentence ends one of the member's own tags.",
  "constructor-overload": "Each overload of a constructor makes the object from something else.",
  "deprecated-overload": "One of the two overloads is deprecated, and the other replaces it.",
  "described-apart": "The overloads before this one have different descriptions.",

  // A parameter.
  "unpaired-parameter":
    "The source's parameter in this place has another name, or just one is a rest parameter.",
  "other-default": "The parameter has another name and another default, so it is another parameter.",
  "other-flag": "An optional boolean of another name, whose default is out of sight, is another flag.",
  "unrelated-type": "The parameter has an unrelated type, and another name or another constructor.",
  "other-type": "The type is not the same as in the source.",
  "accessor-call":
    "Just one of the two is an accessor, so @param and @returns mean different things on them.",
  "no-such-parameter": "The tag names no parameter of the signature that it is written on.",
  "loose-parameter": "An implementation shows no parameters on the site, so it takes no @param.",

  // Another tag.
  "returns-nothing": "It returns nothing, or it is no function.",
  "only-throws": "Its body only throws, so it has no result.",
  "own-default": "It has an initializer of its own.",
  status: "That the source is deprecated or internal says nothing about this declaration.",
  "private-remarks": "@privateRemarks are never inherited.",
  "own-group": "Another signature of the member has its own @group or @category.",

  // Between the plugin's text and TypeDoc's.
  "own-text-elsewhere": "The declaration has text of its own outside its comment.",
  "typedoc-parent": "TypeDoc shows another parent's comment here, and that stays.",
  "typedoc-first-overload": "No parent takes these parameters, so the first overload's comment stays.",
  "typedoc-closer-overload":
    "TypeDoc shows the comment of an overload with the very same types, and that stays.",
  "wrong-overload": "TypeDoc pairs overloads by order, and its text is about another overload.",
  "wrong-parameter": "TypeDoc pairs parameters by position, and its text is about another parameter.",
} as const;

export type SourceRule = keyof typeof SOURCE_RULES;
export type Veto = keyof typeof VETOES;
