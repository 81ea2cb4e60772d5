export type Request = Readonly<{ method: string; args: readonly unknown[] }>;
export type Reply = Readonly<{ value: unknown } | { failure: string }>;
