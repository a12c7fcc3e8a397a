import { InputError } from "@ihtc/basics";

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EDQUOT: "the disk quota is used up",
  EISDIR: "it is a folder, not a file",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "its name is too long",
  ENOENT: "there is no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "part of its path is a file, not a folder",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  ERR_INVALID_ARG_VALUE: "it is not a valid path",
};

/** Runs a file operation, and puts whatever the system refuses into plain words. */
export function explainingFileErrors<T>(path: string, verb: "read" | "written", operation: () => T): T {
  if (path === "") throw new InputError(`the path of a file to be ${verb} is empty`);
  try {
    return operation();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError(`${path} cannot be ${verb}: ${CAUSES[code] ?? message}`, { cause: error });
  }
}
