/** Something that the user can put right. The message says where, what, and what would be right. */
export class InputError extends Error {
  override readonly name = "InputError";
}
