/** A name from a database or a zip never leads to another folder. */
export function safeFileName(name: string): string {
  return name.replace(/[\p{Cc}/\\:*?"<>|]/gu, "_");
}
