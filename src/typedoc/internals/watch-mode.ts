// A script may watch without setting the `watch` option, and TypeDoc has no public way to ask whether it does.

import type { Application } from "typedoc";

export function isWatching(app: Application): boolean {
  return app.options.getValue("watch") || Reflect.get(app, "_watchFile") !== undefined;
}
