import type {
  TemplateAddendum,
  TemplateCall,
  TemplateText,
  TemplateUse,
} from "../../../options/template-function-types.js";
import { list, paragraph } from "../helpers/build-sentences.js";
import { forAll, from, inClass, type Templates } from "../helpers/build-templates.js";
import { appliedTo, callsTo, isOurs } from "../helpers/read-arguments.js";
import { appliedToAll, COMMON, lastOn, SWAGGER } from "./decorator-order.js";
import { parameter, REQUEST_PARTS, unboundParameters } from "./parameters.js";
import {
  controllerOf,
  dropsRoute,
  hasRoutes,
  prefixOf,
  routeOn,
  ROUTES,
  routesOf,
  tableOfRoutes,
} from "./routes.js";
import { headers, status } from "./status-and-headers.js";
import { operation, PROPERTIES, property, schema } from "./swagger-descriptions.js";
import { responses, RESPONSES } from "./swagger-responses.js";

/** One template for all that goes on a controller or a handler, so that it reads the same however they are ordered. */
const routing = inClass((use) => (use.declaration.kind === "class" ? controller(use) : handler(use)));

export const nestjs: Templates = {
  ...from(COMMON, {
    applyDecorators: { wraps: "decorators" },
    ...forAll(["Controller", ...ROUTES, "HttpCode", "Redirect", "Header", "UseGuards"], routing),
    ...forAll(Object.keys(REQUEST_PARTS), inClass(parameter)),
  }),
  ...from(SWAGGER, {
    ...forAll(
      ["ApiOperation", "ApiParam", "ApiQuery", "ApiHeader", "ApiHeaders", "ApiBody", ...RESPONSES],
      routing,
    ),
    ...forAll(PROPERTIES, inClass(property)),
    ApiSchema: inClass(schema),
  }),
};

function controller(use: TemplateUse): TemplateAddendum[] {
  const { declaration, classes, isInherited } = use;
  if (isInherited) return [];
  const [own, nearest] = [lastOn(declaration, "Controller"), controllerOf(classes)];
  const isRouted = nearest && (!own || isOurs(own, use)) && hasRoutes(classes);
  return [
    isRouted && prefixOf(nearest),
    paragraph(guards(appliedToAll(classes.slice(1)), use)),
    isRouted && tableOfRoutes(classes),
  ];
}

function handler(use: TemplateUse): TemplateAddendum[] {
  const { declaration, classes } = use;
  if (dropsRoute(declaration)) return operation(use);
  const route = routeOn(declaration);
  return [
    ...operation(use),
    route && isOurs(route, use) && { text: routesOf(declaration, controllerOf(classes)), first: true },
    paragraph(status(use), ...headers(use), guards(route ? appliedToAll(classes) : [], use)),
    ...unboundParameters(use),
    ...responses(use),
  ];
}

/** In the order that they run: those from further out, then the declaration's own. */
function guards(outer: readonly TemplateCall[], use: TemplateUse): TemplateText {
  const own = appliedTo(use.declaration).filter((call) => isOurs(call, use));
  const all = callsTo([...outer, ...own], COMMON, "UseGuards").flatMap(({ args }) => args);
  const distinct = [...new Map(all.map((guard) => [JSON.stringify(guard), guard])).values()];
  return distinct.length > 0 && ["Guarded by ", list(distinct), "."];
}
