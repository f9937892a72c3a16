import clamp from "./implementation.js";

export { clamp, clamp as default };
