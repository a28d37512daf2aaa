import type { AddendaPreset } from "../../options/types.js";
import { angular } from "./angular.js";
import { classValidator } from "./class-validator/index.js";
import type { Templates } from "./helpers/build-templates.js";
import { lit } from "./lit.js";
import { lodash } from "./lodash.js";
import { nestjs } from "./nestjs/index.js";
import { react } from "./react.js";
import { typeorm } from "./typeorm/index.js";

/** Each preset is what a user could write as `addendaTemplates`, and knows nothing else of the plugin. */
export const PRESETS: Readonly<Record<AddendaPreset, Templates>> = {
  angular,
  "class-validator": classValidator,
  lit,
  lodash,
  nestjs,
  react,
  typeorm,
};

/** The packages that an application may import each framework from, the usual one first. */
export const PRESET_PACKAGES: Readonly<Record<AddendaPreset, readonly [string, ...string[]]>> = {
  angular: ["@angular/core"],
  "class-validator": ["class-validator"],
  lit: ["lit", "lit-element", "@lit/reactive-element"],
  lodash: ["lodash", "lodash-es"],
  nestjs: ["@nestjs/common"],
  react: ["react"],
  typeorm: ["typeorm"],
};
