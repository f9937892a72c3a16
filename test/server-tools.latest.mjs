// `npm run test:frameworks` repeats the tests of server-tools.e2e.mjs on the newest Node.

import "./server-tools.e2e.mjs";
