import { formatCents, parseCents } from "./money.ts";
import { type guest, type share, split, total_cents } from "./split.g";
import source from "./split.g?raw";
import "./style.css";

function find<Found extends Element>(selector: string, within: ParentNode = document): Found {
  const found = within.querySelector<Found>(selector);
  if (!found) throw new Error(`the page has no ${selector}`);
  return found;
}

const bill = find<HTMLInputElement>("#bill");
const table = find<HTMLUListElement>("#guests");
const verdict = find<HTMLElement>("#verdict");
const rows = (): HTMLLIElement[] => [...table.querySelectorAll("li")];

const guestIn = (row: HTMLLIElement): guest => ({
  name: find<HTMLInputElement>(".name", row).value,
  weight: BigInt(find<HTMLInputElement>(".weight", row).value),
});

function show(shares: readonly share[], message: string): void {
  for (const [index, row] of rows().entries()) {
    find(".parts", row).textContent = `×${guestIn(row).weight}`;
    find(".owed", row).textContent = index < shares.length ? formatCents(shares[index].cents) : "–";
  }
  verdict.textContent = message;
  verdict.classList.toggle("refused", shares.length === 0);
}

function update(): void {
  const cents = parseCents(bill.value);
  if (cents === undefined) {
    show([], "Enter an amount, such as 100.00.");
    return;
  }
  try {
    const shares = split(cents, rows().map(guestIn));
    show(shares, `The shares add up to ${formatCents(total_cents(shares))}, to the cent.`);
  } catch (error) {
    // The theorems assume that someone pays, and the module holds its callers to that.
    if (!(error instanceof RangeError)) throw error;
    show([], error.message);
  }
}

function addGuest(name: string): void {
  const row = find<HTMLLIElement>("li", document.importNode(find<HTMLTemplateElement>("#guest").content, true));
  find<HTMLInputElement>(".name", row).value = name;
  find(".remove", row).addEventListener("click", () => {
    row.remove();
    update();
  });
  table.append(row);
  update();
}

document.addEventListener("input", update);
find("#add").addEventListener("click", () => addGuest(`Guest ${rows().length + 1}`));
find("#source").textContent = source;
for (const number of [1, 2, 3]) addGuest(`Guest ${number}`);
