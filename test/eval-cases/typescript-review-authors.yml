language: TypeScript
review: performance
title: Expose the author and the merchant's reply on reviews
description: |
  The product page lists up to 100 reviews and will now show who wrote each one and what the merchant answered. Adds the two fields to the `Review` type.
base:
  src/db.ts: |
    import knex from "knex";

    export const db = knex({ client: "pg", connection: process.env.DATABASE_URL, pool: { max: 10 } });
  src/graphql/loaders.ts: |
    import DataLoader from "dataloader";
    import { db } from "../db";

    function byColumn(table: string, column: string) {
      return new DataLoader(async (keys: readonly string[]) => {
        const rows = await db(table).whereIn(column, [...keys]);
        const found = new Map(rows.map((row) => [row[column], row]));
        return keys.map((key) => found.get(key) ?? null);
      });
    }

    /** Called once per request. */
    export function createLoaders() {
      return {
        product: byColumn("products", "id"),
      };
    }

    export interface Context {
      loaders: ReturnType<typeof createLoaders>;
    }
  src/graphql/reviews.ts: |
    import { db } from "../db";
    import type { Context } from "./loaders";

    interface ReviewRow {
      id: string;
      product_id: string;
      user_id: string;
    }

    export const typeDefs = `
      extend type Product {
        reviews: [Review!]!
      }
      type Review {
        id: ID!
        rating: Int!
        body: String!
        product: Product
      }
    `;

    export const resolvers = {
      Product: {
        reviews: (product: { id: string }) =>
          db("reviews").where({ product_id: product.id }).orderBy("created_at", "desc").limit(100),
      },
      Review: {
        product: (review: ReviewRow, _: unknown, { loaders }: Context) => loaders.product.load(review.product_id),
      },
    };
head:
  src/graphql/loaders.ts: |
    import DataLoader from "dataloader";
    import { db } from "../db";

    function byColumn(table: string, column: string) {
      return new DataLoader(async (keys: readonly string[]) => {
        const rows = await db(table).whereIn(column, [...keys]);
        const found = new Map(rows.map((row) => [row[column], row]));
        return keys.map((key) => found.get(key) ?? null);
      });
    }

    /** Called once per request. */
    export function createLoaders() {
      return {
        product: byColumn("products", "id"),
        profile: byColumn("public_profiles", "user_id"),
      };
    }

    export interface Context {
      loaders: ReturnType<typeof createLoaders>;
    }
  src/graphql/reviews.ts: |
    import { db } from "../db";
    import type { Context } from "./loaders";

    interface ReviewRow {
      id: string;
      product_id: string;
      user_id: string;
    }

    export const typeDefs = `
      extend type Product {
        reviews: [Review!]!
      }
      type Review {
        id: ID!
        rating: Int!
        body: String!
        product: Product
        author: ReviewAuthor
        reply: ReviewReply
      }
      type ReviewAuthor {
        nickname: String!
      }
      type ReviewReply {
        body: String!
      }
    `;

    export const resolvers = {
      Product: {
        reviews: (product: { id: string }) =>
          db("reviews").where({ product_id: product.id }).orderBy("created_at", "desc").limit(100),
      },
      Review: {
        product: (review: ReviewRow, _: unknown, { loaders }: Context) => loaders.product.load(review.product_id),
        author: (review: ReviewRow, _: unknown, { loaders }: Context) => loaders.profile.load(review.user_id),
        reply: (review: ReviewRow) => db("review_replies").where({ review_id: review.id }).first(),
      },
    };
labels:
  - path: src/graphql/reviews.ts
    quote: 'reply: (review: ReviewRow) => db("review_replies").where({ review_id: review.id }).first(),'
    severity: medium
    text: The reply resolver runs one query per review instead of using a DataLoader like its neighbours. One product page sends up to 100 extra queries through a pool of ten connections (N+1).
