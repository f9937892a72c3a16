// eshost ships no types, so this file declares the part of it that we use.

declare module "eshost" {
  export function createAgent(
    type: string,
    options: { hostPath: string },
  ): Promise<{ compile(source: string): string }>;
}
