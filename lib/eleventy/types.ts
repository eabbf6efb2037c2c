// Eleventy ships no types. These describe the part of its public interface that Almanac uses.

export type Data = Record<string, unknown>;

export interface TemplateData extends Data {
  page: {
    inputPath: string;
    date?: Date;
    url?: string | false;
    outputPath?: string | false;
    rawInput?: unknown;
  };
  collections: Data;
}

export interface CollectionItem {
  inputPath: string;
  url: string | false;
  outputPath: string | false;
  date?: Date;
  data: TemplateData;
  /** Reading it before the page is rendered throws, and Eleventy then tries the reader again later. */
  templateContent: string;
}

export interface BuildEvent {
  runMode: "build" | "watch" | "serve";
  outputMode: "fs" | "json" | "ndjson";
  incremental?: boolean;
}

export interface ContentMap {
  inputPathToUrl: Record<string, (string | false)[]>;
}

export interface WrittenFile {
  inputPath: string;
  outputPath: string | false;
  content: string | Uint8Array;
}

export interface EleventyConfig {
  directories: {
    input: string;
    output: string;
    data: string;
    includes: string;
    layouts?: string;
    inputFile?: string;
    inputGlob?: string;
  };
  pathPrefix: string;
  ignores: Set<string>;
  serverOptions?: { module?: string };
  watchIgnores: Set<string>;
  addCollection(name: string, make: (api: never) => unknown): void;
  addDateParsing(parse: (this: { page: TemplateData["page"] }, value: unknown) => unknown): void;
  addExtension(extension: string, options: object): void;
  addGlobalData(name: string, make: () => unknown): void;
  addJavaScriptFunction(name: string, run: (...args: never[]) => unknown): void;
  addLinter(name: string, lint: (content: string, inputPath: string, outputPath: string) => void): void;
  addPreprocessor(
    name: string,
    extensions: string,
    run: (data: TemplateData, content: unknown) => unknown,
  ): void;
  addTemplate(path: string, content: string, data: Data): void;
  addTransform(name: string, transform: (this: never, content: unknown) => unknown): void;
  addUrlTransform(transform: (link: { url: string }) => undefined): void;
  addWatchTarget(target: string, options?: { resetConfig: boolean }): void;
  amendLibrary(engine: string, amend: (library: never) => void): void;
  getFilter(name: string): unknown;
  on(event: string, listener: (argument: never) => unknown): void;
  resolvePlugin(name: string): unknown;
  versionCheck(range: string): void;
  setServerOptions(options: object): void;
  setFrontMatterParsingOptions(options: object): void;
}
