// Fails to compile if the package's declarations and its source part ways.
import type * as declared from "./index.js";
import type * as declaredHooks from "./react.js";
import * as source from "../src/index.js";
import * as sourceHooks from "../src/react.js";

source satisfies typeof declared;
sourceHooks satisfies typeof declaredHooks;
