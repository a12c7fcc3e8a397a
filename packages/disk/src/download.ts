import { checkFileSize, InputError } from "@ihtc/basics";

export interface DownloadOptions {
  /** `total` is undefined if the server does not say. */
  readonly onProgress?: (received: number, total: number | undefined) => void;
  /** How long the server may stay silent. */
  readonly timeoutSeconds?: number;
}

/** Downloads into memory, up to the limit for a file. */
export async function download(
  url: URL,
  { onProgress, timeoutSeconds = 30 }: DownloadOptions,
): Promise<Uint8Array> {
  const controller = new AbortController();
  const silence = new Error(`the server was silent for ${timeoutSeconds} s`);
  const timer = setTimeout(() => controller.abort(silence), timeoutSeconds * 1000);
  try {
    const response = await fetch(url, { signal: controller.signal });
    if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
    const total = Number(response.headers.get("content-length")) || undefined;
    checkFileSize(total ?? 0, url.href);
    const chunks: Uint8Array[] = [];
    let received = 0;
    for await (const chunk of response.body ?? []) {
      timer.refresh();
      received += chunk.length;
      checkFileSize(received, url.href);
      chunks.push(chunk);
      onProgress?.(received, total);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${url.href} cannot be downloaded: ${rootCause(error as Error)}`, { cause: error });
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}

/** fetch says only "fetch failed", and keeps the reason in a chain of causes. */
function rootCause(error: Error): string {
  const inner = error instanceof AggregateError ? error.errors[0] : error.cause;
  return inner instanceof Error ? rootCause(inner) : error.message;
}
