import { fileLimits, formatBytes, placeIn, type Source, show } from "@ihtc/basics";
import { type Document, isMap, isNode, isScalar, Lexer, Parser, parseDocument, visit } from "yaml";

export type Path = readonly PropertyKey[];

/** A parsed document that can say where a value stands, and how it was written. */
export interface Parsed {
  readonly value: unknown;
  placeOf?(path: Path): string | undefined;
  /** `value` again, with each number as the text that it was written as. */
  spellings(): unknown;
}

const MOST_EXPANDED_VALUES = 200_000;

const ADVICE: Readonly<Record<string, string>> = {
  BAD_DQ_ESCAPE: "write a Windows path in single quotes, or with forward slashes",
  BLOCK_AS_IMPLICIT_KEY: 'check the indentation, and put quotes round a value that holds ": "',
  TAB_AS_INDENT: "indent with spaces",
};

export function parseYaml(written: string, source: Source): Parsed {
  if (written.length > fileLimits.yamlBytes) {
    source.fail(`the file is larger than the limit of ${formatBytes(fileLimits.yamlBytes)} for YAML`);
  }
  // Text that is pasted from a web page or a mail is indented with no-break spaces.
  const text = written.replaceAll("\u00a0", " ");
  checkNesting(text, source);
  const document = parseDocument(text, {
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: "error",
    stringKeys: true,
  });
  const [error] = document.errors;
  if (error) {
    const cause = error.code === "MULTIPLE_DOCS" ? "a second document starts here" : error.message;
    const advice = ADVICE[error.code] ? `; ${ADVICE[error.code]}` : "";
    source.fail(`${placeIn(text, error.pos[0])}: not valid YAML: ${cause}${advice}`);
  }
  checkKeysAndAliases(document, text, source);
  return {
    value: expand(document, source),
    placeOf: (path) => {
      const offset = offsetOf(document, path);
      return offset === undefined ? undefined : placeIn(text, offset).split(",")[0];
    },
    spellings: () => {
      visit(document, {
        Scalar(_, node) {
          if (typeof node.value === "number" || typeof node.value === "boolean") node.value = node.source;
        },
      });
      return expand(document, source);
    },
  };
}

/** Composing a document is recursive, so its depth is measured first, token by token. */
function checkNesting(text: string, source: Source): void {
  const parser = new Parser();
  for (const token of new Lexer().lex(text)) {
    Array.from(parser.next(token));
    if (parser.stack.length > fileLimits.nesting + 2) {
      source.fail(
        `${placeIn(text, parser.offset)}: the nesting is deeper than the limit of ${fileLimits.nesting} levels`,
      );
    }
  }
}

/** The library's own searches for a repeated key and for an anchor take quadratic time. */
function checkKeysAndAliases(document: Document, text: string, source: Source): void {
  const anchors = new Set<string | undefined>();
  let aliases = 0;
  visit(document, {
    Value(_, node) {
      anchors.add(node.anchor);
    },
    Alias(_, alias) {
      const fail = (cause: string): never => source.fail(`${placeIn(text, alias.range?.[0] ?? 0)}: ${cause}`);
      if (++aliases > fileLimits.yamlAliases)
        fail(`there are more aliases than the limit of ${fileLimits.yamlAliases}`);
      if (!anchors.has(alias.source))
        fail(`*${alias.source} is an alias of nothing; put quotes round a pattern that starts with *`);
    },
    Map(_, map) {
      anchors.add(map.anchor);
      const seen = new Set<unknown>();
      for (const key of map.items.map((pair) => pair.key).filter(isScalar)) {
        if (seen.has(key.value))
          source.fail(`${placeIn(text, key.range?.[0] ?? 0)}: the key ${show(key.value)} is repeated`);
        seen.add(key.value);
      }
    },
  });
}

/** Aliases can multiply a small file, or make it contain itself. */
function expand(document: Document, source: Source): unknown {
  const tooLarge = (): never => source.fail("its aliases expand beyond the limit; write the values out");
  let values = 0;
  const measure = (value: unknown, depth: number): void => {
    if (++values > MOST_EXPANDED_VALUES || depth > fileLimits.nesting) tooLarge();
    if (typeof value === "object" && value !== null)
      for (const item of Object.values(value)) measure(item, depth + 1);
  };
  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: fileLimits.yamlAliases + 1 });
  } catch (error) {
    if (error instanceof ReferenceError || error instanceof RangeError) tooLarge();
    source.fail(`not valid YAML: ${(error as Error).message}`);
  }
  measure(value, 0);
  return value;
}

/** Where the value at `path` starts or, if it is missing, the nearest that should hold it. */
function offsetOf(document: Document, path: Path): number | undefined {
  for (let length = path.length; length > 0; length--) {
    const parent = document.getIn(path.slice(0, length - 1), true);
    const pair = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && key.value === path[length - 1])
      : undefined;
    const node = pair?.key ?? document.getIn(path.slice(0, length), true);
    if (isNode(node)) return node.range?.[0];
  }
  return undefined;
}
