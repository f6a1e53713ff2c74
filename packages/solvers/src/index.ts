export * from "./linear/public.js";
export * from "./roots/public.js";
export * from "./continuation/public.js";
export * from "./fit/public.js";
export * from "./minimize/public.js";
export * from "./fixed-point/public.js";
export * from "./proof/public.js";
