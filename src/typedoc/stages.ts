import {
  Application,
  Converter,
  type Context,
  type DeclarationReflection,
  type ProjectReflection,
  type SignatureReflection,
  type TypeScript as ts,
} from "typedoc";

/** The points in one conversion at which the plugin works, in the order they come. */
export interface Stages {
  /** A reflection exists, and TypeDoc has not yet acted on its comment. */
  created(
    context: Context,
    reflection: DeclarationReflection | SignatureReflection | ProjectReflection,
    node?: ts.Node,
    signature?: ts.Signature,
  ): void;
  /** The exports are converted. typedoc-plugin-missing-exports may yet add the types they refer to. */
  exportsConverted(): void;
  /** Every reflection exists. None is hidden or merged yet, and `@param` tags are still tags. */
  converted(): void;
  /** Hidden reflections are gone. TypeDoc is about to copy comments from parents to children. */
  beforeCopying(): void;
  /** TypeDoc has copied. Groups, categories and links are yet to be worked out. */
  afterCopying(): void;
  ended(): void;
}

/** TypeDoc copies comments once more when it reads projects back, in `packages` and `merge` mode. */
export type RevivalStages = Pick<Stages, "beforeCopying" | "afterCopying">;

/** Higher runs first. TypeDoc's own steps are at 0 unless a comment says otherwise. */
const PRIORITY = {
  // Ahead of every listener that could parse a comment.
  begin: 1e6,
  created: 2000,
  // typedoc-plugin-missing-exports is at 1e9.
  exportsConverted: 2e9,
  // `@mergeModuleWith` is at 1e4.
  converted: 2e4,
  beforeCopying: 50,
  // Groups are at -100, categories at -200 and links at -300.
  afterCopying: -50,
};

/** Calls `begin` for each conversion, and holds on to its stages no longer than that. */
export function onConversion({ converter }: Application, begin: (context: Context) => Stages): void {
  let stages: Stages | undefined;
  const created: Stages["created"] = (...event) => stages?.created(...event);

  converter.on(Converter.EVENT_BEGIN, (context) => (stages = begin(context)), PRIORITY.begin);
  converter.on(Converter.EVENT_CREATE_PROJECT, created, PRIORITY.created);
  converter.on(Converter.EVENT_CREATE_DECLARATION, created, PRIORITY.created);
  converter.on(Converter.EVENT_CREATE_SIGNATURE, created, PRIORITY.created);
  converter.on(Converter.EVENT_RESOLVE_BEGIN, () => stages?.exportsConverted(), PRIORITY.exportsConverted);
  converter.on(Converter.EVENT_RESOLVE_BEGIN, () => stages?.converted(), PRIORITY.converted);
  converter.on(Converter.EVENT_RESOLVE_END, () => stages?.beforeCopying(), PRIORITY.beforeCopying);
  converter.on(Converter.EVENT_RESOLVE_END, () => stages?.afterCopying(), PRIORITY.afterCopying);
  converter.on(Converter.EVENT_END, () => {
    stages?.ended();
    stages = undefined;
  });
}

export function onRevival(app: Application, begin: (project: ProjectReflection) => RevivalStages): void {
  let stages: RevivalStages | undefined;
  const before = (project: ProjectReflection): void => {
    stages = begin(project);
    stages.beforeCopying();
  };
  const after = (): void => {
    stages?.afterCopying();
    stages = undefined;
  };
  app.on(Application.EVENT_PROJECT_REVIVE, before, PRIORITY.beforeCopying);
  app.on(Application.EVENT_PROJECT_REVIVE, after, PRIORITY.afterCopying);
}
