// Holds one small app for each framework, set up as "Where the import goes" in docs/usage.md says.

import { readFromDisk } from "../../scripts/paths.ts";

const [, nuxtSetting] = /`(nitro: .*?)`/.exec(readFromDisk("docs/usage.md"));

const svelteInBrowser = `<script>
    import { onMount } from "svelte";
    import level from "./_level.js";
    let shown = $state();
    onMount(() => { shown = level; });
  </script>
  <p>{shown}</p>`;

/**
 * Returns apps with three routes. /page renders on the server, /api/level is an endpoint, and
 * /browser shows its result only once its code has run in the browser. Each route has its own copy
 * of `level`, which is the source of a module that clamps while it loads.
 *
 * `build` and `start` are arguments for Node, in the app's folder. `output` names a folder that the
 * build writes, if that folder is meant to run without the rest of the app.
 */
const appsWith = (level, nuxtConfig = "") => ({
  Next: {
    build: ["node_modules/next/dist/bin/next", "build"],
    start: ["node_modules/next/dist/bin/next", "start", "--hostname", "127.0.0.1"],
    files: {
      "next.config.js": `export default {
        // Turbopack follows the links in node_modules only if they stay inside its root.
        turbopack: { root: "/" },
        // Otherwise the server loads all routes as it starts, and one route's import
        // would hide that another route lacks it.
        experimental: { preloadEntriesOnStart: false },
      };`,
      "app/layout.js": `export default ({ children }) => <html><body>{children}</body></html>;`,
      "app/page/_level.js": level,
      "app/page/page.js": `import level from "./_level.js";
        export const dynamic = "force-dynamic";
        export default () => <p>{level}</p>;`,
      "app/api/level/_level.js": level,
      "app/api/level/route.js": `import level from "./_level.js";
        export const GET = () => new Response(level);`,
      "app/browser/_level.js": level,
      "app/browser/page.js": `"use client";
        import { useEffect, useState } from "react";
        import level from "./_level.js";
        export default function Page() {
          const [shown, show] = useState();
          useEffect(() => show(level), []);
          return <p>{shown}</p>;
        }`,
    },
  },

  Nuxt: {
    build: ["node_modules/nuxt/bin/nuxt.mjs", "build"],
    output: ".output",
    start: [".output/server/index.mjs"],
    files: {
      "nuxt.config.js": `export default { ${nuxtConfig} };`,
      "app/page-level.js": level,
      "app/pages/page.vue": `<script setup>import level from "../page-level.js";</script>
        <template><p>{{ level }}</p></template>`,
      "server/level.js": level,
      "server/api/level.js": `import level from "../level.js";
        export default defineEventHandler(() => level);`,
      "app/browser-level.js": level,
      "app/pages/browser.vue": `<script setup>
          import level from "../browser-level.js";
          const shown = ref();
          onMounted(() => { shown.value = level; });
        </script>
        <template><p>{{ shown }}</p></template>`,
    },
  },

  SvelteKit: {
    build: ["node_modules/vite/bin/vite.js", "build"],
    start: ["build/index.js"],
    files: {
      "vite.config.js": `import adapter from "@sveltejs/adapter-node";
        import { sveltekit } from "@sveltejs/kit/vite";
        export default { plugins: [sveltekit({ adapter: adapter() })] };`,
      "src/app.html": `<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>`,
      "src/routes/page/_level.js": level,
      "src/routes/page/+page.svelte": `<script>import level from "./_level.js";</script><p>{level}</p>`,
      "src/routes/api/level/_level.js": level,
      "src/routes/api/level/+server.js": `import level from "./_level.js";
        export const GET = () => new Response(level);`,
      "src/routes/browser/_level.js": level,
      "src/routes/browser/+page.svelte": svelteInBrowser,
    },
  },

  Astro: {
    build: ["node_modules/astro/bin/astro.mjs", "build"],
    start: ["dist/server/entry.mjs"],
    files: {
      "astro.config.js": `import node from "@astrojs/node";
        import svelte from "@astrojs/svelte";
        export default { output: "server", adapter: node({ mode: "standalone" }), integrations: [svelte()] };`,
      "src/pages/page/_level.js": level,
      "src/pages/page/index.astro": `---\nimport level from "./_level.js";\n---\n<p>{level}</p>`,
      "src/pages/api/_level.js": level,
      "src/pages/api/level.js": `import level from "./_level.js";
        export const GET = () => new Response(level);`,
      "src/pages/browser/_level.js": level,
      "src/pages/browser/_Island.svelte": svelteInBrowser,
      "src/pages/browser/index.astro": `---\nimport Island from "./_Island.svelte";\n---\n<Island client:load />`,
    },
  },
});

export const appsWithPlainImport = appsWith(`import { clamp } from "math-clamp";
  import { median } from "math-clamp/ordered";
  export default "level " + clamp(median(15, 0, 20), null, 10);`);

export const appsWithAuto = appsWith(
  `import "math-clamp/auto"; export default "level " + Math.clamp(15, null, 10);`,
  nuxtSetting,
);

/**
 * React Router splits a `clientLoader` into a chunk of its own, which runs without the rest of its
 * file when a visitor follows a link to the route.
 */
export const reactRouterApp = {
  build: ["node_modules/@react-router/dev/bin.cjs", "build"],
  start: ["node_modules/@react-router/serve/bin.cjs", "build/server/index.js"],
  // React Router looks for these in package.json. It would run `npm install` if isbot were absent.
  dependencies: ["@react-router/node", "isbot"],
  files: {
    "vite.config.js": `import { reactRouter } from "@react-router/dev/vite";
      export default { plugins: [reactRouter()] };`,
    // Without this file, the server logs an error when the browser asks for it.
    "public/favicon.ico": "",
    "app/root.jsx": `import { Outlet, Scripts } from "react-router";
      export default () => <html><head /><body><Outlet /><Scripts /></body></html>;`,
    "app/routes.js": `export default [{ index: true, file: "home.jsx" }, { path: "level", file: "level.jsx" }];`,
    // The link appears only once the router runs. An earlier click would load the whole page.
    "app/home.jsx": `import { useEffect, useState } from "react";
      import { Link } from "react-router";
      export default function Home() {
        const [isHydrated, setHydrated] = useState(false);
        useEffect(() => setHydrated(true), []);
        return isHydrated && <Link to="/level">Show the level</Link>;
      }`,
    "app/level.jsx": `import { clamp } from "math-clamp";
      export function clientLoader() { return clamp(15, null, 10); }
      export default ({ loaderData }) => <p>level {loaderData}</p>;`,
  },
};
