language: TypeScript
review: auto
title: Tidy the feature flag routes and add archiving
description: |
  Moves the flag routes next to the other staff routes, removes repeated middleware and adds an endpoint that archives a flag. URLs are unchanged.
base:
  src/middleware/staff.ts: |
    import type { RequestHandler } from "express";

    export const requireStaff: RequestHandler = (_req, res, next) => {
      if (res.locals.user?.isStaff === true) next();
      else res.sendStatus(403);
    };
  src/flags/store.ts: |
    import { Pool } from "pg";

    const pool = new Pool();

    export async function listFlags() {
      return (await pool.query("SELECT key, enabled FROM flags WHERE NOT archived ORDER BY key")).rows;
    }

    export async function updateFlag(key: string, change: { enabled?: boolean; archived?: boolean }): Promise<boolean> {
      const result = await pool.query(
        "UPDATE flags SET enabled = coalesce($2, enabled), archived = coalesce($3, archived) WHERE key = $1",
        [key, change.enabled ?? null, change.archived ?? null],
      );
      return result.rowCount === 1;
    }
  src/staff/router.ts: |
    import { Router } from "express";
    import { requireStaff } from "../middleware/staff";

    export const staff = Router();
    staff.use(requireStaff);

    staff.get("/whoami", (_req, res) => {
      res.json({ id: res.locals.user.id });
    });
  src/flags/routes.ts: |
    import { Router } from "express";
    import { requireStaff } from "../middleware/staff";
    import { listFlags, updateFlag } from "./store";

    export const flags = Router();

    flags.get("/", requireStaff, async (_req, res) => {
      res.json(await listFlags());
    });

    flags.post("/:key/enable", requireStaff, async (req, res) => {
      res.sendStatus((await updateFlag(String(req.params.key), { enabled: true })) ? 204 : 404);
    });

    flags.post("/:key/disable", requireStaff, async (req, res) => {
      res.sendStatus((await updateFlag(String(req.params.key), { enabled: false })) ? 204 : 404);
    });
  src/routes.ts: |
    import type { Express } from "express";
    import { flags } from "./flags/routes";
    import { staff } from "./staff/router";

    export function mountRoutes(app: Express): void {
      app.use("/staff/flags", flags);
      app.use("/staff", staff);
    }
head:
  src/flags/routes.ts: null
  src/staff/flags.ts: |
    import { Router } from "express";
    import { listFlags, updateFlag } from "../flags/store";

    const ACTIONS = {
      enable: { enabled: true },
      disable: { enabled: false },
      archive: { enabled: false, archived: true },
    };

    export const flags = Router();

    flags.get("/", async (_req, res) => {
      res.json(await listFlags());
    });

    for (const [action, change] of Object.entries(ACTIONS)) {
      flags.post(`/:key/${action}`, async (req, res) => {
        const found = await updateFlag(req.params.key, change);
        res.sendStatus(found ? 204 : 404);
      });
    }
  src/routes.ts: |
    import type { Express } from "express";
    import { flags } from "./staff/flags";
    import { staff } from "./staff/router";

    export function mountRoutes(app: Express): void {
      staff.use("/flags", flags);
      app.use("/staff", staff);
    }
labels: []
note: requireStaff disappears from every flag route, but the routes are now mounted inside the staff router, which applies it to everything in src/staff/router.ts before they are reached.
