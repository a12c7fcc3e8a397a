import { OPTIONS_PLACEHOLDER, optionFor, placeholdersIn } from "@ihtc/basics";
import type { ParamValues } from "@ihtc/formats";

/** Replaces `{options}` with the switches of an irace file, in its order, and then the options of the fixed parameters. */
export function withSwitches(
  command: readonly string[],
  switches: ReadonlyMap<string, string>,
  params: ParamValues,
): string[] {
  const placed = placeholdersIn(command);
  const names = new Set([...switches.keys(), ...Object.keys(params).sort()]);
  const options = [...names]
    .filter((name) => Object.hasOwn(params, name) && !placed.includes(name))
    .flatMap((name) => {
      const own = switches.get(name);
      return own === undefined ? optionFor(name, params[name]) : argumentsFor(own, String(params[name]));
    });
  return command.flatMap((argument) => (argument === OPTIONS_PLACEHOLDER ? options : argument));
}

/**
 * irace puts the value right after the switch, and a shell splits that at its spaces. Here a value such as "very low"
 * stays whole, unless it is made of switches itself.
 */
function argumentsFor(ownSwitch: string, value: string): string[] {
  const words = ownSwitch.split(/\s+/);
  const holdsSwitches = ownSwitch.trim() === "" || /^\s*$|\s-/.test(value);
  const parts = holdsSwitches ? (ownSwitch + value).split(/\s+/) : words.with(-1, words.at(-1) + value);
  return parts.filter((part) => part !== "");
}
