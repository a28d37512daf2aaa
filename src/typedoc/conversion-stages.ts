import { Application, type Context, Converter, type Reflection, type TypeScript as ts } from "typedoc";
import { revivedContext } from "./internals/contexts.js";

/** The points in a conversion that the plugin can wait for, in the order they come. */
type Stage =
  /** typedoc-plugin-missing-exports may yet add the types that the exports refer to. */
  | "exports converted"
  /** Every reflection exists, and modules are merged. None is hidden yet. */
  | "all converted"
  | "hidden removed"
  /** TypeDoc is about to copy comments from parents to children. */
  | "tags resolved"
  /** Groups, categories and links are yet to be worked out. */
  | "comments copied"
  | "ended";

/** A list of steps that yields each stage it waits for, so that it reads from top to bottom. */
export type Pipeline = Generator<Stage, void, void>;

/** Sets what to do when a reflection exists, and TypeDoc has not yet acted on its comment. */
export type OnCreate = (listener: CreateListener) => void;

type CreateListener = (reflection: Reflection, node?: ts.Node, signature?: ts.Signature) => void;

/** Higher runs first. TypeDoc's own steps are at 0 unless a comment says otherwise. */
const PRIORITY = {
  // Ahead of every listener that could parse a comment.
  begin: 1e6,
  create: 2000,
  // typedoc-plugin-missing-exports is at 1e9.
  "exports converted": 2e9,
  "all converted": 1,
  "hidden removed": -1,
  "tags resolved": 50,
  // Groups are at -100, categories at -200 and links at -300.
  "comments copied": -50,
};

/** Runs a new pipeline for each conversion, and holds on to nothing after it. */
export function onConversion(
  { converter }: Application,
  start: (context: Context, onCreate: OnCreate) => Pipeline,
): void {
  const runner = new Runner();
  let listener: CreateListener | undefined;
  const begin = (context: Context): void => runner.start(start(context, (each) => (listener = each)));
  const created = (_: Context, ...event: Parameters<CreateListener>): void => listener?.(...event);

  converter.on(Converter.EVENT_BEGIN, begin, PRIORITY.begin);
  converter.on(Converter.EVENT_CREATE_PROJECT, created, PRIORITY.create);
  converter.on(Converter.EVENT_CREATE_DECLARATION, created, PRIORITY.create);
  converter.on(Converter.EVENT_CREATE_SIGNATURE, created, PRIORITY.create);
  for (const stage of ["exports converted", "all converted", "hidden removed"] as const) {
    converter.on(Converter.EVENT_RESOLVE_BEGIN, () => runner.reach(stage), PRIORITY[stage]);
  }
  for (const stage of ["tags resolved", "comments copied"] as const) {
    converter.on(Converter.EVENT_RESOLVE_END, () => runner.reach(stage), PRIORITY[stage]);
  }
  converter.on(Converter.EVENT_END, () => {
    listener = undefined;
    runner.reach("ended");
  });
}

/** TypeDoc copies comments once more when it reads projects back, in `packages` and `merge` mode. */
export function onRevival(app: Application, start: (context: Context) => Pipeline): void {
  const runner = new Runner();
  app.on(
    Application.EVENT_PROJECT_REVIVE,
    (project) => runner.start(start(revivedContext(app, project))),
    PRIORITY["tags resolved"],
  );
  app.on(
    Application.EVENT_PROJECT_REVIVE,
    () => runner.reach("comments copied"),
    PRIORITY["comments copied"],
  );
}

class Runner {
  #waiting: { pipeline: Pipeline; stage: Stage } | undefined;

  start(pipeline: Pipeline): void {
    const next = pipeline.next();
    this.#waiting = next.done ? undefined : { pipeline, stage: next.value };
  }

  reach(stage: Stage): void {
    if (this.#waiting?.stage === stage) this.start(this.#waiting.pipeline);
  }
}
