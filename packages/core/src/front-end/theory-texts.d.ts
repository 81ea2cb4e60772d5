/** The files of theories/ by their stems, which `node/build-theories.ts` writes when the package is built. */
export declare const theoryTexts: Readonly<Record<string, string>>;
