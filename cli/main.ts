/**
 * The `pasvm` command.
 *
 * @module
 */

import { dispatch } from "./dispatch.ts";
import { isMarkingThread } from "./grader/thread_name.ts";

// In the bundle and the executable this is the only file, so the grader's threads start here too.
if (isMarkingThread()) await import("./grader/worker.ts");
else Deno.exit(await dispatch(Deno.args));
