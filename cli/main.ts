/**
 * The `pasvm` command.
 *
 * @module
 */

import { dispatch } from "./dispatch.ts";
import { isMarkingThread } from "./grader/thread_name.ts";

// In the bundle and the executable this is the only file, so the grader's threads start here too.
if (isMarkingThread()) await import("./grader/worker.ts");
// Not `Deno.exit`: Deno saves its cache of compiled code only when a script ends by itself.
else Deno.exitCode = await dispatch(Deno.args);
