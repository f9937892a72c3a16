import { setImmediate } from "node:timers/promises";
import v8 from "node:v8";
import vm from "node:vm";
import { asDataUrl, type Host } from "./host.ts";

// `isHtmlDda` is an object that behaves like `document.all`, which only V8 itself can create.
v8.setFlagsFromString("--allow-natives-syntax");
export const isHtmlDda: unknown = vm.runInThisContext("%GetUndetectable()");

/**
 * Returns a host that runs scripts inside this process, for tools that run the suite many times or
 * need to watch it run. It cannot run modules.
 */
export function vmHost(prepareRealm: (context: vm.Context) => void = () => {}): Host {
  return {
    setup: "",
    moduleSpecifier: asDataUrl,
    async run(source) {
      let stdout = "";
      const createRealm = (): vm.Context => {
        // From Node 20.18 on, this gives the realm an ordinary global object, which is much faster.
        const context = vm.createContext(vm.constants?.DONT_CONTEXTIFY);
        context.print = (text: string): string => (stdout += `${text}\n`);
        context.$262 = {
          global: vm.runInContext("globalThis", context),
          createRealm: (): unknown => createRealm().$262,
          evalScript: (text: string): unknown => vm.runInContext(text, context),
          IsHTMLDDA: isHtmlDda,
        };
        prepareRealm(context);
        return context;
      };
      vm.runInContext(source, createRealm());
      // Wait for the script's promises to settle.
      await setImmediate();
      return { stdout, stderr: "" };
    },
  };
}
