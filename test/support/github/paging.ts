import {
  type DocumentNode,
  type FieldNode,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from "graphql";

const PAGE_LIMIT = 100;
const NODE_LIMIT = 500_000;

export interface Page {
  readonly first?: number | null;
  readonly last?: number | null;
  readonly after?: string | null;
  readonly before?: string | null;
}

export function connection<Item>(items: readonly Item[], page: Page, toNode: (item: Item) => object) {
  const cursor = (index: number) => btoa(`cursor:${index}`);
  const indexOf = (text: string) => Number(atob(text).slice("cursor:".length));
  let start = page.after ? indexOf(page.after) + 1 : 0;
  let end = page.before ? indexOf(page.before) : items.length;
  if (typeof page.first === "number") end = Math.min(end, start + page.first);
  if (typeof page.last === "number") start = Math.max(start, end - page.last);
  const nodes = items.slice(start, end).map(toNode);
  return {
    totalCount: items.length,
    nodes,
    edges: nodes.map((node, index) => ({ node, cursor: cursor(start + index) })),
    pageInfo: {
      hasPreviousPage: start > 0,
      hasNextPage: end < items.length,
      startCursor: nodes.length > 0 ? cursor(start) : null,
      endCursor: nodes.length > 0 ? cursor(end - 1) : null,
    },
  };
}

/** GitHub judges page sizes from the document, before it runs anything and however little data there is. */
export function pagingErrors(
  document: DocumentNode,
  operation: OperationDefinitionNode,
  given: Readonly<Record<string, unknown>>,
): { type: string; message: string }[] {
  const errors: { type: string; message: string }[] = [];
  const variables = { ...given };
  for (const { variable, defaultValue } of operation.variableDefinitions ?? []) {
    if (defaultValue) variables[variable.name.value] ??= valueFromASTUntyped(defaultValue);
  }

  const pageSize = ({ name: { value: name }, arguments: args = [], selectionSet }: FieldNode): number | undefined => {
    const size = args
      .filter((argument) => ["first", "last"].includes(argument.name.value))
      .map((argument) => valueFromASTUntyped(argument.value, variables))
      .find((value) => typeof value === "number");
    const listsNodes = fieldsOf(document, selectionSet).some((field) => ["nodes", "edges"].includes(field.name.value));
    if (size === undefined && listsNodes) {
      const message = `You must provide a \`first\` or \`last\` value to properly paginate the \`${name}\` connection.`;
      errors.push({ type: "MISSING_PAGINATION_BOUNDARIES", message });
    } else if (size !== undefined && size > PAGE_LIMIT) {
      const message = `Requesting ${size} records on the \`${name}\` connection exceeds the limit of ${PAGE_LIMIT} records.`;
      errors.push({ type: "EXCESSIVE_PAGINATION", message });
    }
    return size;
  };

  const countNodes = (selections: SelectionSetNode | undefined): number =>
    fieldsOf(document, selections).reduce((sum, field) => {
      const size = pageSize(field);
      const nested = countNodes(field.selectionSet);
      return sum + (size === undefined ? nested : size * (1 + nested));
    }, 0);

  const nodes = countNodes(operation.selectionSet);
  if (nodes > NODE_LIMIT) {
    const message = `This query requests up to ${nodes} possible nodes which exceeds the maximum limit of ${NODE_LIMIT}.`;
    errors.push({ type: "MAX_NODE_LIMIT_EXCEEDED", message });
  }
  return errors;
}

/** The fields of a selection, with its fragments spread out. */
export function fieldsOf(document: DocumentNode, selectionSet: SelectionSetNode | undefined): FieldNode[] {
  return (selectionSet?.selections ?? []).flatMap((selection) => {
    if (selection.kind === Kind.FIELD) return [selection];
    if (selection.kind === Kind.INLINE_FRAGMENT) return fieldsOf(document, selection.selectionSet);
    const fragment = document.definitions
      .filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION)
      .find(({ name }) => name.value === selection.name.value);
    return fieldsOf(document, fragment?.selectionSet);
  });
}
