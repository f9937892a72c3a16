// Holds one small app for each framework, set up as "Where the import goes" in docs/usage.md says.
//
// Each app has three routes, and each route has a module of its own that clamps while it loads.
// /page renders on the server, /api/level is an endpoint, and /browser shows its result only once
// its code has run in the browser.

import { readFromDisk } from "../../scripts/interpreter/source.ts";

const [, nuxtSetting] = /`(nitro: .*?)`/.exec(readFromDisk("docs/usage.md"));

const level = `import "math-clamp/auto"; export default "level " + Math.clamp(15, null, 10);`;

const svelteInBrowser = `<script>
    import { onMount } from "svelte";
    import level from "./_level.js";
    let shown = $state();
    onMount(() => { shown = level; });
  </script>
  <p>{shown}</p>`;

/**
 * `build` and `start` are arguments for Node, in the app's folder. `output` names a folder that the
 * build writes, if that folder is meant to run without the rest of the app.
 */
export const apps = {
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
      "nuxt.config.js": `export default { ${nuxtSetting} };`,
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
};
