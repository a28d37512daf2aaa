/** The file that `addendaReport` names. */
export interface AddendaReport {
  version: 1;
  changes: ReportedChange[];
  copies: ReportedCopy[];
  /** For each key of `addendaTemplates`, how many uses on the site it matched. */
  templates: Record<string, number>;
  /** The same for each preset in `addendaPresets`. */
  presets: Record<string, number>;
}

/** Own text that equals what would be inherited, so that it can be deleted. `file` and `line` locate the copy. */
export interface ReportedCopy {
  /** The declaration, by its full name on the site. */
  target: string;
  /** `description`, `type`, a block tag, or `@param` or `@typeParam` with a name. */
  field: string;
  /** The declaration or the option that the text comes from. */
  source: string;
  /** Relative to the working directory, with forward slashes. */
  file: string;
  line: number;
}

/** One field that the plugin changed. `file` and `line` locate the source's text. */
export interface ReportedChange extends ReportedCopy {
  kind: "inherit" | "append" | "returnType";
}
