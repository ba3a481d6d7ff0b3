// A view has `request(page)`, the fields that it adds to a request, and `draw(result, page)`,
// which gives the elements to show.

import * as english from "./english.js";
import * as generate from "./generate.js";
import * as parse from "./parse.js";
import * as query from "./query.js";
import * as steps from "./steps.js";
import * as suite from "./suite.js";

export const VIEWS = { parse, steps, suite, generate, query, english };
