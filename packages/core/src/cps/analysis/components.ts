/** Tarjan's strongly connected components of what `roots` reach, without recursion. Each follows those it points to. */
export function components<Node>(roots: readonly Node[], successorsOf: (node: Node) => readonly Node[]): Node[][] {
  type Visit = { node: Node; index: number; lowest: number; next: number; isOpen: boolean };
  const visits = new Map<Node, Visit>();
  const found: Node[][] = [];
  const open: Visit[] = [];
  const path: Visit[] = [];

  function start(node: Node): void {
    const visit = { node, index: visits.size, lowest: visits.size, next: 0, isOpen: true };
    visits.set(node, visit);
    open.push(visit);
    path.push(visit);
  }

  function finish(visit: Visit): void {
    path.pop();
    const parent = path.at(-1);
    if (parent !== undefined) parent.lowest = Math.min(parent.lowest, visit.lowest);
    if (visit.lowest < visit.index) return;
    const members = open.splice(open.lastIndexOf(visit));
    for (const member of members) member.isOpen = false;
    found.push(members.map(({ node }) => node));
  }

  for (const root of roots) {
    if (!visits.has(root)) start(root);
    for (let visit = path.at(-1); visit !== undefined; visit = path.at(-1)) {
      const successor = successorsOf(visit.node).at(visit.next++);
      const seen = successor && visits.get(successor);
      if (successor === undefined) finish(visit);
      else if (!seen) start(successor);
      else if (seen.isOpen) visit.lowest = Math.min(visit.lowest, seen.index);
    }
  }
  return found;
}
