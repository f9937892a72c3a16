// The parts that we use of test262-harness and its libraries, which ship no types.

declare module "test262-stream" {
  export interface StreamedTest {
    file: string;
    contents: string;
    insertionIndex: number;
    scenario: "default" | "strict mode";
    attrs: { features?: string[]; flags: Record<string, boolean>; negative?: unknown };
  }
  const Test262Stream: new (
    test262Dir: string,
    options: { omitRuntime: boolean },
  ) => AsyncIterable<StreamedTest & { attrs: { includes: string[] } }>;
  export default Test262Stream;
}

declare module "test262-harness/lib/validator.js" {
  import type { StreamedTest } from "test262-stream";

  export default function validate(test: {
    attrs: StreamedTest["attrs"];
    rawResult: { stdout: string; stderr: string; error: { name: string; message: string } | null };
  }): { pass: boolean; message?: string };
}
