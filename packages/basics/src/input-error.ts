/** Something that the user can fix. The message says where, what, and what would be right. */
export class InputError extends Error {
  override readonly name = "InputError";
}
