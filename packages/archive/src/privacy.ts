import { homedir } from "node:os";
import { dirname, isAbsolute } from "node:path";
import { distinct, listed, type Warn } from "@ihtc/basics";
import {
  codeOfSweep,
  loadCode,
  loadCodeFile,
  loadInstanceFile,
  numberMachines,
  removeCodeFile,
  rewriteTexts,
  type Store,
  storedConfigs,
  storedInstances,
  sweepOrigins,
} from "@ihtc/store";
import { ownSweeps } from "./own-sweeps.ts";

/** A key file of `ihtc keygen`, or a private key of ssh or TLS. */
const KEY_FILE = /"secretKey":\s*"[^"]{40}"|-----BEGIN [A-Z ]*PRIVATE KEY-----/;
const SECRET_VARIABLE = /(?:(?:^|_|API)KEY|TOKEN|SECRET|PASSW(?:OR)?D)(?:_|$)/i;
/** A shorter value, such as "1" or "true", is a setting, and to replace it everywhere would ruin other texts. */
const SHORTEST_SECRET = 8;

/** A host or a secret may be an everyday word, such as "solver". It is then replaced only in these. */
const FREE_TEXT = /^(sweep\.(note|spec|file_text)|config\.env|tuning\.identity)$/;

/** Takes key files out of the stored code, and the values of secret variables out of every text. */
export function removeKeys(db: Store, warn: Warn): void {
  const keys = [...storedFiles(db)].filter(({ isCode, read }) => isCode && KEY_FILE.test(read()));
  for (const { sha256 } of keys) removeCodeFile(db, sha256);
  const secrets = ownSweeps(db)
    .flatMap(({ id }) => storedConfigs(db, id))
    .flatMap(({ env }) => Object.entries(env ?? {}))
    .filter(([name, value]) => SECRET_VARIABLE.test(name) && value.length >= SHORTEST_SECRET);
  const values = anyOf(secrets.flatMap(([, value]) => [value, JSON.stringify(value).slice(1, -1)]));
  rewriteTexts(db, replacer(new RegExp(values, "g"), "(removed)"));
  const names = distinct([...keys.map(({ name }) => name), ...secrets.map(([name]) => name)]);
  if (names.length > 0) warn(`Left out as secret: ${listed(names)}`);
}

/** Replaces the names of hosts, a sweep file's folder with ".", and a home folder with "~". */
export function removeNames(db: Store, sweeps: readonly string[], warn: Warn): void {
  // A host "solver" is not named in "solver.py".
  const hosts = new RegExp(`(?<![\\w.-])${anyOf(numberMachines(db))}(?![\\w-]|\\.\\w{1,4}(?![\\w.]))`, "g");
  const folders = sweepOrigins(db, sweeps).map(({ source }) => dirname(source));
  const sweepFolders = wholeFolder(anyOf(folders.filter(isOwnFolder)));
  const homes = wholeFolder(`${anyOf([homedir()].filter(isOwnFolder))}|/(?:home|Users)/[\\w.@-]+|/root`);
  const replaceHosts = replacer(hosts, "(host)");
  rewriteTexts(db, (text, place) => replaceHosts(text.replace(sweepFolders, ".").replace(homes, "~"), place));
  const naming = [...storedFiles(db)].filter(({ read }) =>
    [homes, hosts].some((name) => read().search(name) >= 0),
  );
  if (naming.length === 0) return;
  const files = listed(distinct(naming.map(({ name }) => name)));
  warn(
    `A home folder or a host is named in ${files}. Code and instances are archived as they ran, so look at them`,
  );
}

/** Names are left as they are, since they must stay apart. */
function replacer(pattern: RegExp, replacement: string): (text: string, place: string) => string {
  return (text, place) => {
    const mayReplace = (found: string): boolean => FREE_TEXT.test(place) || /[^a-z_]/i.test(found);
    if (/\.(name|family|host|uid)$/.test(place)) return text;
    return text.replace(pattern, (found) => (mayReplace(found) ? replacement : found));
  };
}

interface StoredFile {
  readonly name: string;
  readonly sha256: string;
  readonly isCode: boolean;
  readonly read: () => string;
}

function* storedFiles(db: Store): Generator<StoredFile> {
  const asText = (bytes?: Uint8Array): string => Buffer.from(bytes ?? []).toString("latin1");
  for (const { id } of ownSweeps(db)) {
    for (const { name, sha256 } of storedInstances(db, id)) {
      yield { name, sha256, isCode: false, read: () => asText(loadInstanceFile(db, sha256)) };
    }
    for (const file of codeOfSweep(db, id).flatMap(({ code }) => loadCode(db, code).files)) {
      yield {
        name: file.path,
        sha256: file.sha256,
        isCode: true,
        read: () => asText(loadCodeFile(db, file).bytes),
      };
    }
  }
}

function isOwnFolder(folder: string): boolean {
  return isAbsolute(folder) && folder !== "/";
}

function wholeFolder(pattern: string): RegExp {
  return new RegExp(`(?<![\\w.~-])(?:${pattern})(?![\\w.-])`, "g");
}

/** A pattern for any of these texts, the longest first. With no text, it matches nothing. */
function anyOf(texts: readonly string[]): string {
  const escaped = distinct(texts.filter(Boolean))
    .sort((a, b) => b.length - a.length)
    .map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return `(?:${escaped.join("|") || "(?!)"})`;
}
