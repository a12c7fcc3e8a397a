export { InputError } from "./input-error.ts";
export type * from "./instance.ts";
export type * from "./solution.ts";
