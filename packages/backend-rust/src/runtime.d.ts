/** The files of runtime/, by stem. The build writes this module, so that the package reads no file at run time. */
export const runtime: Readonly<Record<string, string>>;
