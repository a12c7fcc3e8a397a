/** main.ts and all that it imports, as the text of one script. The package's build makes it. */
declare const script: string;
export default script;
