// What a template function is given and gives back. All of it is plain data, and public.

/** A template that works out its own text. It is called for each use, once for each class whose page shows it. */
export type TemplateFunction = (use: TemplateUse) => TemplateAddendum | readonly TemplateAddendum[];

/** A decorator or a wrapper function, with what it is given. */
export interface TemplateCall {
  /** The name that it is declared under, whatever it is imported as. */
  readonly name: string;
  /** Each key by which a template can mean it, such as `@nestjs/common#Get` and `Get`. */
  readonly keys: readonly string[];
  /** The arguments by position. One that is omitted is its parameter's default, or else `undefined`. */
  readonly args: readonly (TemplateValue | undefined)[];
  /** The same arguments, by the names of the parameters of the overload called. */
  readonly named: Readonly<Record<string, TemplateValue | undefined>>;
  /**
   * When it is applied, among the declaration's decorators, from 0. Stacked ones run from the bottom up, and the
   * arguments of one that combines decorators from first to last.
   */
  readonly order: number;
}

/** One use of a decorator or a wrapper function. */
export interface TemplateUse extends TemplateCall {
  /** What it is applied to. */
  readonly declaration: TemplateDeclaration;
  /** For a parameter, its method or constructor. */
  readonly method: TemplateDeclaration | undefined;
  /** The class whose page this is, and then its base classes. Empty outside a class. */
  readonly classes: readonly TemplateDeclaration[];
  /** The class that declares the member. Behind a call such as `PickType(User, …)` it is not among `classes`. */
  readonly declaredIn: TemplateDeclaration | undefined;
  /** Whether the page shows a member that another class declares. For a class's decorator, whether it is a base's. */
  readonly isInherited: boolean;
  /**
   * Each use on the declaration that has this same function as its template, this one included.
   * To join them into one sentence, return that sentence for each: a repeat is dropped.
   */
  readonly peers: readonly TemplateCall[];
}

export interface TemplateDeclaration {
  readonly name: string;
  readonly kind: "class" | "constructor" | "method" | "property" | "accessor" | "parameter" | "variable";
  /** Whether it may be left out. For a member, that is as the documented class has it, say after `Partial`. */
  readonly isOptional: boolean;
  /** Whether it is declared with a value, as in `size = 10`. */
  readonly hasInitializer: boolean;
  /** Whether the build hides it, as it does one that is private or `@hidden`. Its text should not be published. */
  readonly isHidden: boolean;
  /** Whether its type is an array or a tuple, apart from `null` and `undefined`. */
  readonly isArray: boolean;
  /** Whether its type is a function, apart from `null` and `undefined`. */
  readonly isFunction: boolean;
  /** Whether it is an accessor with no setter. */
  readonly isGetterOnly: boolean;
  /** From top to bottom. One that is made of decorators is followed by those. */
  readonly decorators: readonly TemplateCall[];
  /** Those of a method or constructor. */
  readonly parameters: readonly TemplateDeclaration[];
  /** For a member, those of its name in the base classes, the nearest first. */
  readonly overrides: readonly TemplateDeclaration[];
  /** For a class, the instance members that it declares itself, in order. Each name comes once. */
  readonly members: readonly TemplateDeclaration[];
  /** For a class, the calls in its `extends`, the outermost first: `PartialType` and `OmitType`, say. */
  readonly mixins: readonly TemplateCall[];
}

/** An argument, as far as it can be known without running any code. */
export type TemplateValue =
  | {
      readonly kind: "constant";
      readonly value: string | number | bigint | boolean | null;
      /** For an enum member, its name, such as `Level.High`. */
      readonly name?: string;
    }
  | { readonly kind: "array"; readonly items: readonly (TemplateValue | undefined)[] }
  | {
      readonly kind: "object";
      readonly properties: Readonly<Record<string, TemplateValue | undefined>>;
      /** False if it may have more properties than these, as it may after `...settings()`. */
      readonly isComplete: boolean;
    }
  | {
      /** A class or function, also as `() => User`; or a property, as `(user) => user.photos`. */
      readonly kind: "declaration";
      readonly name: string;
      /** Only on a whole argument: a class and then its bases, or a property and then those that it overrides. */
      readonly declarations?: readonly TemplateDeclaration[];
    }
  | {
      /** An enum, also as `() => Level`. */
      readonly kind: "enum";
      readonly name: string;
      readonly members: Readonly<Record<string, TemplateValue>>;
    }
  | {
      readonly kind: "unknown";
      readonly source: string;
      /** For a function such as `() => "now()"`, what it returns, unless that is an array or an object. */
      readonly returns?: TemplateValue;
    };

/** A paragraph. A string is short for `{ text }`. `false` and `undefined` add nothing. */
export type TemplateAddendum =
  | string
  | {
      readonly text: TemplateText;
      /** The block tag that it goes to, as with `{@into}`: `throws`, `group`, … */
      readonly into?: string;
      /** Puts it before what the declaration's other decorators append. */
      readonly first?: boolean;
      /** From a class's decorator, sends it to the instance member of this name, also on the pages of subclasses. */
      readonly member?: string;
    }
  | false
  | undefined;

/**
 * A string is plain text, in which nothing counts as markup. A value prints as `{@value}` prints it, with its link,
 * and a declaration as its name, with a link.
 * `markdown` is read as the text of an `@appends` is. The items of a list are joined, less `false` and `undefined`.
 */
export type TemplateText =
  | string
  | TemplateValue
  | TemplateDeclaration
  | { readonly code: string }
  | { readonly markdown: string }
  | readonly TemplateText[]
  | false
  | undefined;
