/** Converts the values of one type between JavaScript and the module's memory. */
export type Codec = Readonly<{
  /** With `args` and `identity`, this says which type it is. */
  name: string;
  args?: readonly Codec[];
  identity?: number;
  /** The type has conditions that generic code would not check. */
  isRefined?: boolean;
  isUnreadable?: boolean;
  /** The fields of a record or an inductive type, if generic functions may have to look into it. */
  define?: () => Constructors;
  /** Its fields can hold handles, whatever its `args` are. */
  hidesHandles?: boolean;
  /** Stores `value`, which was found under `key` in `parent`, in word `at`. */
  write(value: unknown, at: number, parent: Place, key: Key): void;
  read(at: number): unknown;
}>;

/** The stored fields of each constructor, in order. A record's one constructor has the empty name. */
export type Constructors = Readonly<Record<string, Readonly<Record<string, Codec>>>>;

/** An index, or a piece of a message such as ".left" or ": argument l". */
export type Key = string | number;

/** Where a container lies in the arguments of a call. The outermost place has the function's name as its key. */
export type Place = Readonly<{ parent: Place | undefined; key: Key; contents: unknown }>;

export const placeIn = (parent: Place | undefined, key: Key, contents?: unknown): Place => ({ parent, key, contents });
