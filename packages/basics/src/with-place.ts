import { InputError } from "./input-error.ts";

/** Puts `place` before the message of any InputError from `read`. */
export function withPlace<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}
