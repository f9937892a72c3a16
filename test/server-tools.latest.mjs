// `npm run test:frameworks` repeats these tests on the newest Node.

import "./server-tools.e2e.mjs";
