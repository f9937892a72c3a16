import type { Output } from "./host.ts";

/**
 * Runs a script in an iframe, which is a fresh realm at a fraction of a page's cost. It goes to
 * the browser as text, so it may use nothing from outside itself.
 */
export function runInFrame(source: string, lastWords: string, limit: number): Promise<Output> {
  const frames = document.body.appendChild(document.createElement("div"));
  frames.hidden = true;
  const output: Output = { stdout: "", stderr: "" };

  return new Promise<Output>((resolve) => {
    const endIfDone = (): void => {
      if (output.stdout.includes(lastWords) || output.stdout.length > limit) resolve(output);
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
      // Stops older Firefoxes from loading another blank page over this one.
      page.open();
      page.close();

      // A script element runs at once, and reports what it throws as an event.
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
