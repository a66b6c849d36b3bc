import type { Bug } from "./claude/script.js";

/** A bug with its file in three states. Each state is ready to be committed or spread among other files. */
export interface SampleBug extends Bug {
  readonly suggestion: string;
  readonly before: Readonly<Record<string, string>>;
  readonly buggy: Readonly<Record<string, string>>;
  readonly fixed: Readonly<Record<string, string>>;
}

interface Source {
  readonly existing: string;
  /** The code that the pull request adds, around the faulty or the corrected lines. */
  readonly added: (lines: string) => string;
}

function sample({ existing, added, ...bug }: Bug & Source & { suggestion: string }): SampleBug {
  return {
    ...bug,
    before: { [bug.path]: existing },
    buggy: { [bug.path]: existing + added(bug.quote) },
    fixed: { [bug.path]: existing + added(bug.suggestion) },
  };
}

export const sqlInjection = sample({
  path: "src/customers.ts",
  severity: "critical",
  category: "security",
  title: "The search term is spliced into SQL",
  body: "The term comes from the query string, so a quote in it lets any visitor read other tables. Bind it as a parameter.",
  quote: "  const { rows } = await db.query(`SELECT id, name FROM customers WHERE name = '${term}'`);",
  suggestion: '  const { rows } = await db.query("SELECT id, name FROM customers WHERE name = $1", [term]);',
  existing: `import { db } from "./db.js";

export async function getCustomer(id: number) {
  const result = await db.query("SELECT id, name FROM customers WHERE id = $1", [id]);
  return result.rows[0];
}
`,
  added: (lines) => `
export async function searchCustomers(query: URLSearchParams) {
  const term = query.get("name") ?? "";
${lines}
  return rows;
}
`,
});

export const missingAwait = sample({
  path: "src/orders.ts",
  severity: "high",
  category: "correctness",
  title: "Orders are confirmed before the stock is reserved",
  body: "The reservation is not awaited, so an order for a sold-out item is confirmed and the rejection goes unhandled.",
  quote: "  order.items.forEach((item) => stock.reserve(item));",
  suggestion: "  await Promise.all(order.items.map((item) => stock.reserve(item)));",
  existing: `import { stock } from "./stock.js";
import type { Order } from "./types.js";

export async function cancelOrder(order: Order) {
  await stock.release(order.items);
  return { ...order, status: "cancelled" };
}
`,
  added: (lines) => `
export async function confirmOrder(order: Order) {
${lines}
  return { ...order, status: "confirmed" };
}
`,
});

/** Its quote spans two lines. */
export const offByOne = sample({
  path: "src/pages.ts",
  severity: "medium",
  category: "correctness",
  title: "The first page of results is skipped",
  body: "Pages are numbered from 1, so page 1 starts a whole page in and the first items can never be seen.",
  quote: "  const start = page * PAGE_SIZE;\n  const end = (page + 1) * PAGE_SIZE;",
  suggestion: "  const start = (page - 1) * PAGE_SIZE;\n  const end = start + PAGE_SIZE;",
  existing: `const PAGE_SIZE = 20;

export function pageNumbers(total: number) {
  return Array.from({ length: Math.ceil(total / PAGE_SIZE) }, (_, index) => index + 1);
}
`,
  added: (lines) => `
export function pageOf<Item>(items: Item[], page: number) {
${lines}
  return items.slice(start, end);
}
`,
});

export const queryInLoop = sample({
  path: "shop/reports.py",
  severity: "medium",
  category: "performance",
  title: "Each order costs a query of its own",
  body: "Reading the customer of every order fetches it separately, so a busy day takes thousands of round trips.",
  quote: "    orders = Order.objects.filter(day=day).all()",
  suggestion: '    orders = Order.objects.filter(day=day).select_related("customer")',
  existing: `from shop.models import Order


def order_count(day):
    return Order.objects.filter(day=day).count()
`,
  added: (lines) => `

def customer_names(day):
${lines}
    return [order.customer.name for order in orders]
`,
});

export const sampleBugs: readonly SampleBug[] = [sqlInjection, missingAwait, offByOne, queryInLoop];

/** The files of several bugs, all in one state. */
export function filesOf(state: "before" | "buggy" | "fixed", bugs = sampleBugs): Record<string, string> {
  return Object.fromEntries(bugs.flatMap((bug) => Object.entries(bug[state])));
}

/** Any number of distinct bugs, each in a file of its own. */
export function manyBugs(count: number): SampleBug[] {
  return Array.from({ length: count }, (_, index) =>
    sample({
      path: `src/averages/metric${index}.ts`,
      title: `Metric ${index} divides by zero on an empty list`,
      body: `Without samples, metric ${index} is NaN, which spreads into every total built on it.`,
      quote: `  return sum${index}(samples) / samples.length;`,
      suggestion: `  return sum${index}(samples) / Math.max(samples.length, 1);`,
      existing: `const sum${index} = (values: number[]) => values.reduce((total, value) => total + value, 0);\n`,
      added: (lines) => `\nexport function metric${index}(samples: number[]) {\n${lines}\n}\n`,
    }),
  );
}
