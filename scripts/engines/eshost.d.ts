// The part that we use of eshost, which ships no types.

declare module "eshost" {
  export function createAgent(
    type: string,
    options: { hostPath: string },
  ): Promise<{ compile(source: string): string }>;
}
