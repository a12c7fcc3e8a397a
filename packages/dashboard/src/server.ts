import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { InputError } from "@ihtc/basics";
import { Overview } from "./overview.ts";
import { renderProblem, renderProblemPage } from "./pages/page.ts";
import { logPage, runListPage, schedulePage } from "./run-pages.ts";
import type { ServedData } from "./served-data.ts";

export interface DashboardOptions extends ServedData {
  /** 0 for any that is free. */
  readonly port: number;
  /** Called for a fault in ihtc itself. The server keeps running. */
  readonly onFault: (error: unknown) => void;
}

const LOOPBACK = "127.0.0.1";
/** Any other name may be a web site that has pointed itself at this machine. The port is free, for SSH tunnels. */
const OWN_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;
/** The addresses of parts that a page puts into itself. */
const PARTS = ["/progress", "/report"];

const HEADERS = {
  "Content-Type": "text/html; charset=utf-8",
  "Cache-Control": "no-store",
  "Content-Security-Policy": "frame-ancestors 'none'",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  Allow: "GET, HEAD",
};

/** Serves a database to this machine's browsers, and never writes to it. */
export async function serveDashboard(options: DashboardOptions): Promise<{ url: string; close: () => void }> {
  const { port, onFault, ...served } = options;
  const explain = (error: unknown): string => {
    if (error instanceof InputError) return error.message;
    if (server.listening) onFault(error);
    return "This is a fault in ihtc. The terminal of ihtc serve shows it.";
  };
  const overview = new Overview(served, explain);
  // A wrong file or sweep is refused here, and not in the browser.
  await overview.progress();

  const server = createServer(async (request, response) => {
    const [status, body] = await answer(request, overview, served).catch((error): Answer => {
      const render = PARTS.includes(request.url ?? "") ? renderProblem : renderProblemPage;
      return [error instanceof InputError ? 404 : 500, render(explain(error))];
    });
    response.writeHead(status, HEADERS).end(body);
  });
  await listen(server, port);
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: () => {
      server.close().closeAllConnections();
      overview.close();
    },
  };
}

type Answer = readonly [status: number, body: string];

async function answer(
  { method, headers, url = "" }: IncomingMessage,
  overview: Overview,
  served: ServedData,
): Promise<Answer> {
  if (!OWN_HOST.test(headers.host ?? ""))
    return [403, `ihtc serve answers only to localhost and ${LOOPBACK}.\n`];
  if (method !== "GET" && method !== "HEAD") return [405, "ihtc serve only reads.\n"];

  const [path] = url.split("?");
  if (path === "/") return [200, await overview.page()];
  if (path === "/progress") return [200, await overview.progress()];
  if (path === "/report") return [200, await overview.report()];
  if (path === "/runs") return [200, runListPage(served, new URLSearchParams(url.slice(path.length)))];
  const [, runId, schedule] = path.match(/^\/runs\/(\d{1,15})(\/schedule)?$/) ?? [];
  if (schedule) return [200, schedulePage(served, Number(runId), ownAddress(headers.referer))];
  if (runId) return [200, logPage(served, Number(runId))];
  throw new InputError("There is no such page");
}

/** The address of a page of ours that links to schedules, with its search and sorting. Any other gives the first page. */
function ownAddress(referer = ""): string {
  return /^http:\/\/[^/]+(\/runs(?:\/\d+|\?.*)?)$/.exec(referer)?.[1] ?? "/";
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === "EADDRINUSE" ? "is in use" : `cannot be opened (${code})`;
    throw new InputError(
      `port ${port} ${cause}. Name another with --port, or take any free one with --port 0`,
    );
  }
}
