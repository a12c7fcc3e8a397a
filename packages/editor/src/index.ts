export { exampleDocuments, renderEditor } from "./render-editor.ts";
