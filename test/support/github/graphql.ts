import { readFile } from "node:fs/promises";
import { join } from "node:path";
import {
  buildClientSchema,
  type DocumentNode,
  defaultFieldResolver,
  executeSync,
  GraphQLError,
  type GraphQLSchema,
  getOperationAST,
  type IntrospectionQuery,
  type OperationDefinitionNode,
  parse,
  validate,
} from "graphql";
import { z } from "zod";
import { Refusal } from "./access.js";
import type { Call } from "./call.js";
import { Graph } from "./graph.js";
import { mutations } from "./mutations.js";
import { fieldsOf, pagingErrors } from "./paging.js";
import type { Site } from "./site.js";

const ERROR_TYPES = { 403: "FORBIDDEN", 404: "NOT_FOUND", 422: "UNPROCESSABLE" };

const requestSchema = z.object({
  query: z.string(),
  variables: z.record(z.string(), z.unknown()).nullish(),
  operationName: z.string().nullish(),
});

// Importing the package would build the schema a second time, for a validator of its own.
const SCHEMA_FILE = join(import.meta.dirname, "../../../node_modules/@octokit/graphql-schema/schema.json");

const verdicts = new Map<string, readonly GraphQLError[]>();
let loading: Promise<GraphQLSchema> | undefined;

/** GitHub's published schema. It is 6 MB, so only those who start a GitHub pay for it. */
export function loadSchema(): Promise<GraphQLSchema> {
  loading ??= readFile(SCHEMA_FILE, "utf8").then((json) =>
    buildClientSchema(JSON.parse(json) as IntrospectionQuery, { assumeValid: true }),
  );
  return loading;
}

export function graphqlCall(site: Site, schema: GraphQLSchema, input: unknown): Call {
  const { query, variables, operationName } = requestSchema.parse(input);
  let document: DocumentNode;
  try {
    document = parse(query);
  } catch (error) {
    return refused([error]);
  }
  const invalid = verdicts.get(query) ?? validate(schema, document);
  verdicts.set(query, invalid);
  if (invalid.length > 0) return refused(invalid);
  const operation = getOperationAST(document, operationName);
  if (!operation) return refused([{ message: "An operation name is required" }]);
  const oversized = pagingErrors(document, operation, variables ?? {});
  if (oversized.length > 0) return refused(oversized);

  return {
    operations: fieldsOf(document, operation.selectionSet).map(({ name }) => name.value),
    isWrite: operation.operation === "mutation",
    perform(viewer) {
      const { data, errors } = executeSync({
        schema,
        document,
        operationName,
        variableValues: variables,
        rootValue: rootOf(operation, new Graph(site, viewer)),
        fieldResolver(source: object, args, context, info) {
          if (!(info.fieldName in source)) throw new Error(`${info.parentType}.${info.fieldName} is not modelled.`);
          return defaultFieldResolver(source, args, context, info);
        },
      });
      return { status: 200, body: { data, errors: errors?.map(errorJson) } };
    },
  };
}

function rootOf({ operation }: OperationDefinitionNode, graph: Graph): object {
  return operation === "mutation" ? mutations(graph) : graph.query();
}

function refused(errors: readonly unknown[]): Call {
  return { operations: [], isWrite: false, perform: () => ({ status: 200, body: { errors } }) };
}

function errorJson(error: GraphQLError): object {
  const { originalError: cause } = error;
  if (cause instanceof Refusal) return { type: ERROR_TYPES[cause.status], ...error.toJSON() };
  if (cause && !(cause instanceof GraphQLError)) throw cause;
  return error.toJSON();
}
