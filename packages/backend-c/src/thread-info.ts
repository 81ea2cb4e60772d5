/** The parameter through which every function reaches the state of its instance. */
import { C, type Clight } from "@bantam/clight";

/** The runtime's texts are written for this prefix. */
export const templatePrefix = "prog";

export class ThreadInfo {
  readonly structs: readonly Clight.StructDefinition[];
  readonly parameter: Clight.Temp;

  constructor(structs: readonly Clight.StructDefinition[], prefix: string) {
    const name = `${prefix}_thread_info`;
    this.structs = structs.map((each) => (each.name === `${templatePrefix}_thread_info` ? { ...each, name } : each));
    this.parameter = C.temp("tinfo", C.pointerTo({ kind: "struct", name }));
  }

  /** `tinfo->first.second`, if there is such a field. */
  find(...path: readonly string[]): Clight.Place | undefined {
    return path.reduce<Clight.Place | undefined>((owner, name) => {
      const ownerName = owner?.type.kind === "struct" ? owner.type.name : undefined;
      const field = this.structs.find((each) => each.name === ownerName)?.fields.find((each) => each.name === name);
      return owner && field && C.field(owner, name, field.type);
    }, C.deref(this.parameter));
  }

  field(...path: readonly string[]): Clight.Place {
    const place = this.find(...path);
    if (!place) throw new Error(`thread_info has no field ${path.join(".")}`);
    return place;
  }
}
