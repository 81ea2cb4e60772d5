/** Gallina's names in a language with stricter rules: ASCII only, a fixed case, keywords, and perhaps no shadowing. */

const greek =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega".split(
    " ",
  );

function spell(letter: string): string {
  const name = greek[letter.toLowerCase().charCodeAt(0) - "α".charCodeAt(0)];
  if (!name) return `U${letter.codePointAt(0)?.toString(16)}`;
  return letter === letter.toLowerCase() ? name : name[0].toUpperCase() + name.slice(1);
}

/** A prime or a dot becomes `_`, `é₁` becomes `e1`, `α` becomes `alpha`, and any other letter its code point. */
const asAscii = (name: string): string =>
  name.replace(/['.]/g, "_").normalize("NFKD").replace(/\p{M}/gu, "").replace(/\W/gu, spell);

function camel(name: string, fallback: string): string {
  const joined = asAscii(name)
    .replace(/^_+/, "")
    .replace(/_+([A-Za-z0-9])/g, (_, letter: string) => letter.toUpperCase());
  return /^[A-Za-z]/.test(joined) ? joined : fallback + joined;
}

export const lowerCamel = (name: string): string => camel(name, "x").replace(/^./, (first) => first.toLowerCase());
export const upperCamel = (name: string): string => camel(name, "X").replace(/^./, (first) => first.toUpperCase());

/** Hands out names that differ from the reserved ones, from one another, and from those of the scope around it. */
export class NameScope {
  readonly #reserved: ReadonlySet<string>;
  readonly #taken = new Set<string>();
  readonly #scopes: readonly ReadonlySet<string>[];

  /** An outermost scope is given the reserved names. */
  constructor(around: NameScope | readonly string[]) {
    const isInner = around instanceof NameScope;
    this.#reserved = isInner ? around.#reserved : new Set(around);
    this.#scopes = [this.#taken, ...(isInner ? around.#scopes : [])];
  }

  /** The first of the candidates that is free; failing that, the last with a number. */
  claim(...candidates: string[]): string {
    const spelled = candidates.map((name) => (this.#reserved.has(name) ? `${name}_` : name));
    let name = spelled.find((each) => !this.#isTaken(each));
    for (let suffix = 2; name === undefined; suffix++) {
      const numbered = `${candidates.at(-1)}${suffix}`;
      if (!this.#isTaken(numbered) && !this.#reserved.has(numbered)) name = numbered;
    }
    this.#taken.add(name);
    return name;
  }

  /** Makes a name available again, once its variable is out of scope. */
  release(name: string): void {
    this.#taken.delete(name);
  }

  #isTaken(name: string): boolean {
    return this.#scopes.some((scope) => scope.has(name));
  }
}

export function snakeCase(name: string): string {
  const words = asAscii(name)
    .replace(/([a-z0-9])([A-Z])/g, "$1_$2")
    .toLowerCase()
    .split("_")
    .filter(Boolean)
    .join("_");
  return /^[a-z]/.test(words) ? words : `x${words}`;
}
