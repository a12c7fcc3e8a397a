// Real ssh servers for tests and trials. All of their keys, settings and home folders are in one scratch folder.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { shellWords } from "@ihtc/basics";

/** All that an account has on its PATH: what the installation uses, and what the stand-in solvers do. */
const TOOLS = ["sh", "uname", "wc", "head", "mkdir", "chmod", "mv", "rm", "cp", "sed", "sleep", "touch"];

export interface SshServer {
  /** Runs it in the foreground. It says "Server listening" on standard error when it is ready. */
  readonly command: string[];
  readonly home: string;
  /** The only folder on the account's PATH. */
  readonly bin: string;
}

interface ServerOptions {
  readonly address?: string;
  readonly port: number;
  /** More variables for the account. */
  readonly env?: Readonly<Record<string, string>>;
}

export class SshLab {
  /** A folder for the front of the PATH, with an `ssh` that reads this lab's settings and no others. */
  readonly bin: string;

  constructor(private readonly folder: string) {
    this.bin = this.path("bin");
    mkdirSync(this.bin, { recursive: true });
    // Run as root, sshd wants this empty folder, which its service would make.
    if (process.getuid?.() === 0) mkdirSync("/run/sshd", { recursive: true });
    for (const key of ["host-key", "user-key"]) {
      execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-f", this.path(key)]);
    }
    writeFileSync(this.path("known-hosts"), `lab ${readFileSync(this.path("host-key.pub"))}`);
    writeFileSync(this.path("config"), "");
    const ssh = shellWords([pathOf("ssh"), "-F", this.path("config")]);
    writeFileSync(join(this.bin, "ssh"), `#!/bin/sh\nexec ${ssh} "$@"\n`, { mode: 0o755 });
  }

  /** Sets up a server that forwards no ports, with an account that has no Node, and an alias for it. */
  addServer(name: string, { address = "127.0.0.1", port, env }: ServerOptions): SshServer {
    const [home, bin, config] = ["home", "bin", "sshd-config"].map((part) => this.path(name, part));
    for (const folder of [home, bin]) mkdirSync(folder, { recursive: true });
    for (const tool of TOOLS) symlinkSync(pathOf(tool), join(bin, tool));
    const variables = Object.entries({ HOME: home, PATH: bin, ...env }).map(
      ([key, value]) => `"${key}=${value}"`,
    );
    writeFileSync(
      config,
      `ListenAddress ${address}:${port}
HostKey "${this.path("host-key")}"
AuthorizedKeysFile "${this.path("user-key.pub")}"
AuthenticationMethods publickey
StrictModes no
PidFile none
MaxStartups 100
DisableForwarding yes
PermitUserRC no
SetEnv ${variables.join(" ")}
`,
    );
    this.addAlias(name, `HostName ${address}`, `Port ${port}`);
    return { command: [pathOf("sshd"), "-D", "-e", "-f", config], home, bin };
  }

  /** Adds a host to the user's settings. Its own lines come first, and so win. */
  addAlias(name: string, ...lines: string[]): void {
    const usual = [
      "HostKeyAlias lab",
      `UserKnownHostsFile "${this.path("known-hosts")}"`,
      "GlobalKnownHostsFile /dev/null",
      `IdentityFile "${this.path("user-key")}"`,
      "IdentitiesOnly yes",
      "IdentityAgent none",
    ];
    appendFileSync(this.path("config"), [`Host ${name}`, ...lines, ...usual, ""].join("\n"));
  }

  private path(...names: string[]): string {
    return join(this.folder, ...names);
  }
}

export async function freeLoopbackPort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

function pathOf(program: string): string {
  return execFileSync("sh", ["-c", 'PATH=$PATH:/usr/sbin; command -v "$0"', program], {
    encoding: "utf8",
  }).trim();
}
