import { type Output, outputLimit } from "./host.ts";

/**
 * Runs a script in an iframe, which is a fresh realm that costs far less than a new page. This
 * function is sent to the browser as text, so it must not use anything from outside its own body.
 */
export function runInFrame(source: string, endMarker: string, limit: number): Promise<Output> {
  const frames = document.body.appendChild(document.createElement("div"));
  frames.hidden = true;
  const output: Output = { stdout: "", stderr: "" };

  return new Promise<Output>((resolve) => {
    const endIfDone = (): void => {
      if (output.stdout.includes(endMarker) || output.stdout.length > limit) resolve(output);
    };
    const print = (text: string): void => {
      if (output.stdout.length <= limit) output.stdout += `${text}\n`;
      endIfDone();
    };
    const crash = (message: unknown): void => {
      resolve(Object.assign(output, { stderr: String(message), problem: "had an uncaught error" }));
    };

    function createRealm(): { evalScript(text: string): void } {
      const global = frames.appendChild(document.createElement("iframe")).contentWindow as Window;
      const { document: page } = global;
      // Without this, older versions of Firefox load a second blank page over this one.
      page.open();
      page.close();

      // A script element runs as soon as it is added, and reports an exception as an error event.
      let onThrow = crash;
      global.addEventListener("error", (event) => {
        event.preventDefault();
        onThrow(event.error);
      });
      const evalScript = (text: string): void => {
        const outer = onThrow;
        const thrown: unknown[] = [];
        onThrow = (error) => thrown.push(error);
        page.documentElement.append(Object.assign(page.createElement("script"), { text }));
        onThrow = outer;
        if (thrown.length > 0) throw thrown[0];
      };
      const $262 = { global, createRealm, evalScript, IsHTMLDDA: page.all };
      Object.assign(global, { $262, print });
      return $262;
    }

    try {
      createRealm().evalScript(source);
      endIfDone();
    } catch (error) {
      crash(error);
    }
  }).finally(() => frames.remove());
}

/** Returns a self-contained HTML page that runs a script as `runInFrame` does, and shows its output. */
export function pageThatRuns(source: string): string {
  // Escaping "<" keeps a "</script>" in the source from ending the script element.
  const literal = JSON.stringify(source).replaceAll("<", "\\u003c");
  return `<!doctype html>
<meta charset="utf-8">
<title>A failed test of Math.clamp</title>
<pre></pre>
<script>
(${runInFrame})(${literal}, "", ${outputLimit}).then(({ stdout, stderr }) => {
  document.querySelector("pre").textContent = stdout + stderr;
});
</script>
`;
}
