/** Converts the values of one type between JavaScript and the module's memory. */
export type Codec = Readonly<{
  /** With `args` and `identity`, this says which type it is. */
  name: string;
  args?: readonly Codec[];
  identity?: number;
  /** The type has conditions that generic code would not check. */
  isRefined?: boolean;
  isUnreadable?: boolean;
  /** Stores `value`, which was found under `key` in `parent`, in word `at`. */
  write(value: unknown, at: number, parent: Place, key: Key): void;
  read(at: number): unknown;
}>;

/** An index, or a piece of a message such as ".left" or ": argument l". */
export type Key = string | number;

/** Where a container lies in the arguments of a call. The outermost place has the function's name as its key. */
export type Place = Readonly<{
  parent: Place | undefined;
  key: Key;
  value: unknown;
  /** The walk over recursive data that this is a part of. */
  walk: Walk | undefined;
}>;

export type Walk = { steps: (() => void)[]; size: number; written: Map<unknown, Written> | undefined };
/** `at` is the word that holds the copy, once it is complete. */
export type Written = { codec: Codec; at: number | undefined };

export const placeIn = (parent: Place | undefined, key: Key, value?: unknown, walk = parent?.walk): Place => ({
  parent,
  key,
  value,
  walk,
});
