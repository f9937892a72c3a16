import { setImmediate } from "node:timers/promises";
import v8 from "node:v8";
import vm from "node:vm";
import { asDataUrl, type Host } from "./host.ts";

// V8's own stand-in for document.all.
v8.setFlagsFromString("--allow-natives-syntax");
export const isHtmlDda: unknown = vm.runInThisContext("%GetUndetectable()");

/** A host inside this process, for tools that run the suite many times or watch it run. It has no modules. */
export function vmHost(prepareRealm: (context: vm.Context) => void = () => {}): Host {
  return {
    setup: "",
    moduleSpecifier: asDataUrl,
    async run(source) {
      let stdout = "";
      const createRealm = (): vm.Context => {
        // An ordinary global object, from Node 20.18 on. The other kind is slow.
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
      // Lets promises settle.
      await setImmediate();
      return { stdout, stderr: "" };
    },
  };
}
