/** The build writes this module, so that the package reads no file of its own at run time. */

/** The Elm modules of runtime/, by name. */
export const runtimeModules: Readonly<Record<string, string>>;
/** The modules of glue/ as one script. */
export const glue: string;
