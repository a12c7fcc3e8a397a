/** A script and all that it imports, as one text. The package's build makes it. */
declare const script: string;
/** @public Imported as "#editor-script" and "#worker-script", which the check for dead exports follows into dist/. */
export default script;
