import { checkRange, InputError, optionRanges, Source } from "@ihtc/basics";
import { readFileBytes } from "@ihtc/disk";
import { decodeText } from "@ihtc/formats";

export interface SshHost {
  /** As ssh takes it. */
  readonly name: string;
  readonly slots?: number;
}

/** An alias, an address, `user@host` or an ssh:// URL. Neither ssh nor a shell can take it for more than a name. */
const HOST_NAME = /^[\p{L}\p{N}_:[][\p{L}\p{N}_.@:%+=/[\]-]{0,149}$/u;

/** Reads the values of `--ssh`: lists of HOST, SLOTS/HOST and @FILE, with commas between them. */
export function readHosts(lists: readonly string[]): SshHost[] {
  const hosts = lists
    .flatMap(entriesOf)
    .flatMap((entry) => (entry.startsWith("@") ? readHostFile(entry.slice(1)) : [parseHost(entry, "--ssh")]));
  if (hosts.length === 0) throw new InputError("--ssh names no host. Write it as in --ssh lab2,lab3");
  const repeated = hosts.find(({ name }, index) => hosts.findIndex((host) => host.name === name) < index);
  if (repeated) {
    const { name } = repeated;
    throw new InputError(`--ssh names ${name} twice. Name it once, as in 8/${name} to give it 8 slots`);
  }
  return hosts;
}

function readHostFile(path: string): SshHost[] {
  const lines = decodeText(readFileBytes(path), new Source(path)).split("\n");
  const hosts = lines.flatMap((line, index) =>
    entriesOf(line.replace(/#.*/, "")).map((entry) => parseHost(entry, `${path}, line ${index + 1}`)),
  );
  if (hosts.length === 0) throw new InputError(`${path}: it names no host. Write one on each line`);
  return hosts;
}

function entriesOf(list: string): string[] {
  return list
    .split(",")
    .map((entry) => entry.trim())
    .filter(Boolean);
}

function parseHost(entry: string, place: string): SshHost {
  const [, slots, name = entry] = /^(\d+)\/(.*)$/.exec(entry) ?? [];
  if (!HOST_NAME.test(name) || (name.includes("/") && !name.startsWith("ssh://"))) {
    throw new InputError(
      `${place}: ${JSON.stringify(entry)} is not a host. Write lab2, me@lab2, or 8/lab2 for 8 slots. ` +
        "Options of ssh go in ~/.ssh/config",
    );
  }
  if (slots === undefined) return { name };
  if (slots !== undefined) checkRange(`${place}: the slots of ${name}`, Number(slots), optionRanges.slots);
  return { name, slots: Number(slots) };
}
