/** main.ts and all that it imports, as the text of one script. The package's build makes it. */
declare const script: string;
/** @public Imported as "#view-script", which the check for dead exports follows into dist/. */
export default script;
