import { checkProgram, positionAt } from "@bantam/core";

/** A host in which the library `A` is the file `A.g` of `files`. */
export const hostOf = (files) => ({
  resolve: ({ name }) =>
    name in files ? { library: name, source: { path: `${name}.g`, text: files[name] } } : undefined,
});

export const check = (text, files = {}, options = {}) =>
  checkProgram({ path: "Main.g", text }, { host: hostOf(files), ...options });

/** Each diagnostic as "FILE:LINE code". */
export const faultsOf = ({ diagnostics }) =>
  diagnostics.map(
    ({ code, primary: { span } }) => `${span.file.path}:${positionAt(span.file, span.start).line} ${code}`,
  );
