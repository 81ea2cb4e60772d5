/** A file of its own, which the bundle of the command line replaces. */
export const importModule = (url: string): Promise<unknown> => import(/* @vite-ignore */ url);
