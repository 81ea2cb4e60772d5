/** The kernels in base 64, which `assemble.ts` writes when the package is built. */
export declare const binary: string;
