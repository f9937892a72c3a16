import "math-clamp/auto";

// As another library declares it.
declare global {
  interface Math {
    clamp(value: number, min: number, max: number): number;
  }
}

export const open: number = Math.clamp(15, null, 10);
