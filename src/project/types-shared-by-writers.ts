// What the pipeline hands from one writer to another, as from the site's to the report's.

import type { Location } from "../analyzer/comments/locate-text.js";
import type { Composed } from "../compose/composer.js";
import type { Origin } from "../model/text-origin.js";
import type { DocumentedReflection } from "./documented-reflection.js";
import type { TypeDocResult } from "./read-typedoc-result.js";

/** A reflection, with the docs that it now shows. */
export interface ComposedReflection extends DocumentedReflection, Composed {
  readonly typedocResult: TypeDocResult;
  /** Whether its rest parameter is shown as the parameters that it stands for. */
  readonly isExpanded: boolean;
}

/** Own text that equals what would be inherited, and whose deletion changes nothing else. */
export interface Copy {
  readonly documented: DocumentedReflection;
  readonly field: string;
  /** Where the text that it repeats was written. */
  readonly origin: Origin;
  readonly location: Location;
}
