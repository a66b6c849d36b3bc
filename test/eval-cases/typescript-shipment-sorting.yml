language: TypeScript
review: security
title: Make the shipments table sortable
description: |
  Passes the `sort` and `direction` query parameters through to the list query.
base:
  src/http/list-params.ts: |
    import { z } from "zod";

    export function listParams<const C extends readonly [string, ...string[]]>(columns: C) {
      return z.object({
        sort: z.enum(columns).optional(),
        direction: z.enum(["asc", "desc"]).default("desc"),
        page: z.coerce.number().int().min(1).max(1000).default(1),
      });
    }
  src/db.ts: |
    import { Pool } from "pg";

    export const pool = new Pool();
  src/shipments/routes.ts: |
    import type { Request, Response } from "express";
    import { pool } from "../db";
    import { listParams } from "../http/list-params";

    const PAGE_SIZE = 50;
    const params = listParams(["created_at"]);

    export async function listShipments(req: Request, res: Response): Promise<void> {
      const query = params.safeParse(req.query);
      if (!query.success) {
        res.status(400).json({ issues: query.error.issues });
        return;
      }
      const { page } = query.data;
      const { rows } = await pool.query(
        `SELECT id, carrier, status, created_at
           FROM shipments
          WHERE merchant_id = $1
          ORDER BY created_at DESC, id DESC
          LIMIT $2 OFFSET $3`,
        [res.locals.merchantId, PAGE_SIZE, (page - 1) * PAGE_SIZE],
      );
      res.json({ shipments: rows, page });
    }
head:
  src/shipments/routes.ts: |
    import type { Request, Response } from "express";
    import { pool } from "../db";
    import { listParams } from "../http/list-params";

    const PAGE_SIZE = 50;
    const params = listParams(["created_at", "carrier", "status"]);

    export async function listShipments(req: Request, res: Response): Promise<void> {
      const query = params.safeParse(req.query);
      if (!query.success) {
        res.status(400).json({ issues: query.error.issues });
        return;
      }
      const { page, sort = "created_at", direction } = query.data;
      const { rows } = await pool.query(
        `SELECT id, carrier, status, created_at
           FROM shipments
          WHERE merchant_id = $1
          ORDER BY ${sort} ${direction}, id ${direction}
          LIMIT $2 OFFSET $3`,
        [res.locals.merchantId, PAGE_SIZE, (page - 1) * PAGE_SIZE],
      );
      res.json({ shipments: rows, page });
    }
labels: []
note: Query parameters are interpolated into SQL, but listParams turns both into zod enums, so only three fixed column names and two directions can reach the query.
