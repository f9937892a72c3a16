import assert from "node:assert/strict";
import { insertAtStart } from "../source-text.ts";

describe("code is inserted at the @ of", () => {
  for (const marked of [
    "@f()",
    `"use strict";@ f()`,
    `#!/bin/js@\nf()`,
    `#!/bin/js\n'use strict'@`,
    `@// "use strict"\nf()`,
    `@/* a */ f(); /* b */ "use strict";`,
    `/* " */ "a" /* b */ ; // c\r\n "use strict"@ // d\u2028f()`,
    `<!-- a\n"it's \\" \\\\"\n--> b\n"use strict";@`,
    // A line break ends a directive, unless the next line continues the expression.
    ...["++a", "!a", ".5", "index", "/*\n*/ f()"].map((next) => `"use strict"@\n${next}`),
    ...["+ 1", "!= 1", ".length", "(1)", "`a`", "in a", ", 1"].map((next) => `"a";@ "b"\n${next}`),
    // These are syntax errors, and have to stay so.
    `@"use strict" f()`,
    `"\\01"; "use strict";@`,
    `@/* "use strict";`,
  ]) {
    it(JSON.stringify(marked), () =>
      assert.equal(insertAtStart(marked.replace("@", ""), "x"), marked.replace("@", "\n;x\n")),
    );
  }
});
