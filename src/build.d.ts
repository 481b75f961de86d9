/** What esbuild.mjs fills in. Folders are absolute, or relative to the executable's own. */
declare const BUILD: {
  readonly version: string;
  readonly dataDir: string;
  readonly localeDir: string;
};

declare module '*.ui' {
  const xml: string;
  export default xml;
}

declare module '*.css' {
  const css: string;
  export default css;
}

declare module '*.md' {
  const markdown: string;
  export default markdown;
}
