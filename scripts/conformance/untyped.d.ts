// test262-harness and its libraries ship no types, so this file declares the parts that we use.

declare module "test262-stream/lib/test-file.js" {
  export default class Test262File {
    constructor(file: string, contents: string);
    attrs: unknown;
  }
}

declare module "test262-harness/lib/validator.js" {
  export default function validate(test: {
    attrs: { flags: object; negative?: { type: string } };
    rawResult: { stdout: string; stderr: string; error: { name: string; message: string } | null };
  }): { pass: boolean; message?: string };
}
