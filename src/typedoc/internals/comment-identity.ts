// TypeDoc copies comments from parents, overloads and exports, and does not say whose comment a reflection shows.
// Its internal `discoveryId` is the same on every copy of one comment.

import type { Comment } from "typedoc";

/** A comment that was made from a tag, or by a plugin, has none. */
export function identityOf(comment: Comment | undefined): number | undefined {
  return comment?.discoveryId;
}
