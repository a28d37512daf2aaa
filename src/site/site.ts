import { dirname, extname, resolve } from "node:path";
import {
  ReflectionKind,
  type Application,
  type Context,
  type ProjectReflection,
  type Reflection,
  type TypeScript as ts,
} from "typedoc";
import { Mistakes } from "../mistakes/mistakes.js";
import { ALL_OFF, type Settings } from "../options/settings.js";
import type { AddendaFlags } from "../options/types.js";
import { isOptedOut } from "../source/opt-out.js";
import { overloadsOf } from "../source/overloads.js";
import { Compiler, type Subject } from "../source/subject.js";
import { CommentRules } from "../typedoc/comment-rules.js";
import { classOf, isInheritedCopy, isOnSite, outwards } from "../typedoc/reflections.js";
import { subjectOfDeclaration, subjectOfSignature } from "./subjects.js";

/** One place on the site where a subject's docs are shown. An inherited member has one in each subclass. */
export interface Entry {
  readonly subject: Subject;
  /** The reflection that holds the comment. */
  readonly reflection: Reflection;
  /** The compiler's signature as this page sees it, with a subclass's type arguments filled in. */
  readonly instantiated: ts.Signature | undefined;
}

/** The project being converted: ties TypeDoc's reflections to the subjects that they show. */
export class Site {
  readonly context: Context;
  readonly settings: Settings;
  readonly rules: CommentRules;
  readonly mistakes = new Mistakes();
  readonly #compilers = new Map<ts.Program, Compiler>();
  readonly #entries = new Map<Reflection, Entry>();
  readonly #optedOut = new Set<Reflection>();
  #shown: Entry[] | undefined;
  #homes: Map<Subject, Entry> | undefined;

  constructor(context: Context, settings: Settings) {
    this.context = context;
    this.settings = settings;
    this.rules = new CommentRules(this.app.options);
  }

  get app(): Application {
    return this.context.converter.application;
  }

  get project(): ProjectReflection {
    return this.context.project;
  }

  /** Whether this is one package of several, which TypeDoc will merge. */
  get isPackage(): boolean {
    return this.app.options.packageDir !== undefined;
  }

  /** Stands for the config file, from whose folder the relative links in a configured text start. */
  get configPath(): string {
    const { options } = this.app;
    const given = options.getValue("options");
    const folder = options.packageDir ?? (extname(given) ? dirname(given) : given);
    return resolve(folder, "typedoc.json");
  }

  add(
    context: Context,
    reflection: Reflection,
    node?: ts.Node,
    instantiated?: ts.Signature,
  ): Entry | undefined {
    // A project with several entry points belongs to no program.
    if (reflection.isProject() && !context.getSymbolFromReflection(reflection)) return undefined;
    const compiler = this.#compilerOf(context);
    const subject = reflection.isSignature()
      ? subjectOfSignature(compiler, reflection, node)
      : subjectOfDeclaration(compiler, reflection);
    const { comment } = reflection;
    const hasTag = comment?.hasModifier("@noAddenda") && !comment.inheritedFromParentDeclaration;
    if (hasTag || (subject && isOptedOut(subject))) this.#optedOut.add(reflection);
    if (!subject) return undefined;
    const entry = { subject, reflection, instantiated };
    this.#entries.set(reflection, entry);
    this.refresh();
    return entry;
  }

  /** To call once reflections have been added or removed. */
  refresh(): void {
    this.#shown = this.#homes = undefined;
  }

  entries(): readonly Entry[] {
    return (this.#shown ??= [...this.#entries.values()].filter(
      (entry) => isOnSite(entry.reflection) && !this.#repeatsOwner(entry),
    ));
  }

  reflections(): Reflection[] {
    return Object.values(this.project.reflections);
  }

  /** The entries for which a switch is on. */
  entriesWith(flag: keyof AddendaFlags): readonly Entry[] {
    const all = this.settings.addenda[flag] ? this.entries() : [];
    return this.#optedOut.size ? all.filter(({ reflection }) => this.switchesAt(reflection)[flag]) : all;
  }

  reflectionsWith(flag: keyof AddendaFlags): Reflection[] {
    const all = this.settings.addenda[flag] ? this.reflections() : [];
    return this.#optedOut.size ? all.filter((reflection) => this.switchesAt(reflection)[flag]) : all;
  }

  entryOf(reflection: Reflection): Entry | undefined {
    return this.#entries.get(reflection);
  }

  /** The subject whose comment gives a reflection its text: a parameter's is its function. */
  subjectAround(reflection: Reflection): Subject | undefined {
    const entry = this.#entries.get(reflection) ?? this.#entryOfOnlySignature(reflection);
    return entry?.subject ?? (reflection.parent && this.subjectAround(reflection.parent));
  }

  /** Where a subject is shown in its own right, rather than as a member that some other type takes over. */
  homeOf(subject: Subject): Entry | undefined {
    this.#homes ??= new Map(
      this.entries()
        .filter((entry) => this.#isHome(entry))
        .reverse()
        .map((entry) => [entry.subject, entry]),
    );
    const home = this.#homes.get(subject);
    return home && isOnSite(home.reflection) ? home : undefined;
  }

  switchesAt(reflection: Reflection): Readonly<AddendaFlags> {
    const isOff = this.#optedOut.size > 0 && outwards(reflection).some((each) => this.#optedOut.has(each));
    return isOff ? ALL_OFF : this.settings.addenda;
  }

  /** The subjects under `@noAddenda`, whether or not they are still on the site. */
  optedOutSubjects(): Subject[] {
    const entries = this.#optedOut.size ? [...this.#entries.values()] : [];
    return entries
      .filter(({ reflection }) => this.switchesAt(reflection) === ALL_OFF)
      .map(({ subject }) => subject);
  }

  /** Whether the build hides a subject by a tag, on it or on the implementation of its overloads. */
  hides(subject: Subject): boolean {
    return (
      this.rules.hides(subject.comment) || this.rules.hides(overloadsOf(subject).implementation?.comment)
    );
  }

  #compilerOf(context: Context): Compiler {
    let compiler = this.#compilers.get(context.program);
    // A program's first reflection is made in the project's scope. The copy keeps the program when TypeDoc moves on.
    if (!compiler)
      this.#compilers.set(context.program, (compiler = new Compiler(context.withScope(context.scope))));
    return compiler;
  }

  #entryOfOnlySignature(reflection: Reflection): Entry | undefined {
    const [signature] =
      reflection.isDeclaration() && reflection.name !== "__type" ? reflection.getNonIndexSignatures() : [];
    return signature && this.#entries.get(signature);
  }

  /** In `handler: Handler = () => {}` the property and the signature in its type are one subject. */
  #repeatsOwner({ reflection, subject }: Entry): boolean {
    const owner = reflection.parent?.kindOf(ReflectionKind.TypeLiteral)
      ? reflection.parent.parent
      : undefined;
    return owner !== undefined && this.#entries.get(owner)?.subject === subject;
  }

  #isHome({ reflection, subject }: Entry): boolean {
    if (
      isInheritedCopy(reflection) ||
      (reflection.isSignature() && reflection.parent.kindOf(ReflectionKind.TypeLiteral))
    )
      return false;
    const [owner, { container }] = [classOf(reflection), subject];
    return (
      !container || (owner !== undefined && this.#entries.get(owner)?.subject.symbol === container.symbol)
    );
  }
}
