import "math-clamp/auto";

// Another library may declare Math.clamp too. Our declaration has to merge with that one.
declare global {
  interface Math {
    clamp(value: number, min: number, max: number): number;
  }
}

export const open: number = Math.clamp(15, null, 10);
