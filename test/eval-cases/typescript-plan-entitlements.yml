language: TypeScript
review: auto
title: Read plan entitlements from the database
description: |
  Sales wants to change what a plan includes without a deploy. The `plan_features` table is already live and seeded with today's values, so this drops the hard-coded map and reads from it.
base:
  src/db.ts: |
    import { Pool } from "pg";

    export const pool = new Pool({ connectionString: process.env.DATABASE_URL });
  src/billing/entitlements.ts: |
    export type Plan = "free" | "team" | "enterprise";
    export type Feature = "sso" | "audit_log" | "custom_domain";

    export interface Workspace {
      id: string;
      plan: Plan;
    }

    const FEATURES: Record<Plan, Feature[]> = {
      free: [],
      team: ["custom_domain"],
      enterprise: ["sso", "audit_log", "custom_domain"],
    };

    export function featuresOf(workspace: Workspace): Feature[] {
      return FEATURES[workspace.plan];
    }

    export function hasFeature(workspace: Workspace, feature: Feature): boolean {
      return featuresOf(workspace).includes(feature);
    }
  src/settings/overview.ts: |
    import { featuresOf, type Workspace } from "../billing/entitlements";
    import { pool } from "../db";

    export async function overview(workspace: Workspace) {
      const members = await pool.query("SELECT count(*)::int AS n FROM members WHERE workspace_id = $1", [workspace.id]);
      return {
        plan: workspace.plan,
        seats: members.rows[0].n,
        features: featuresOf(workspace),
      };
    }
  src/settings/sso.ts: |
    import { hasFeature, type Workspace } from "../billing/entitlements";
    import { pool } from "../db";

    export async function enforceSso(workspace: Workspace): Promise<"ok" | "upgrade_required"> {
      if (!hasFeature(workspace, "sso")) return "upgrade_required";
      await pool.query("UPDATE workspaces SET sso_enforced = true WHERE id = $1", [workspace.id]);
      return "ok";
    }
  src/domains/attach.ts: |
    import { hasFeature, type Workspace } from "../billing/entitlements";
    import { pool } from "../db";

    export async function attachDomain(workspace: Workspace, host: string): Promise<"pending" | "upgrade_required"> {
      if (!hasFeature(workspace, "custom_domain")) return "upgrade_required";
      await pool.query("INSERT INTO domains (workspace_id, host, state) VALUES ($1, $2, 'pending')", [workspace.id, host]);
      return "pending";
    }
head:
  src/billing/entitlements.ts: |
    import { pool } from "../db";

    export type Plan = "free" | "team" | "enterprise";
    export type Feature = "sso" | "audit_log" | "custom_domain";

    export interface Workspace {
      id: string;
      plan: Plan;
    }

    export async function featuresOf(workspace: Workspace): Promise<Feature[]> {
      const { rows } = await pool.query<{ feature: Feature }>(
        "SELECT feature FROM plan_features WHERE plan = $1 ORDER BY feature",
        [workspace.plan],
      );
      return rows.map((row) => row.feature);
    }

    export async function hasFeature(workspace: Workspace, feature: Feature): Promise<boolean> {
      return (await featuresOf(workspace)).includes(feature);
    }
  src/settings/overview.ts: |
    import { featuresOf, type Workspace } from "../billing/entitlements";
    import { pool } from "../db";

    export async function overview(workspace: Workspace) {
      const members = await pool.query("SELECT count(*)::int AS n FROM members WHERE workspace_id = $1", [workspace.id]);
      return {
        plan: workspace.plan,
        seats: members.rows[0].n,
        features: await featuresOf(workspace),
      };
    }
  src/settings/sso.ts: |
    import { hasFeature, type Workspace } from "../billing/entitlements";
    import { pool } from "../db";

    export async function enforceSso(workspace: Workspace): Promise<"ok" | "upgrade_required"> {
      if (!(await hasFeature(workspace, "sso"))) return "upgrade_required";
      await pool.query("UPDATE workspaces SET sso_enforced = true WHERE id = $1", [workspace.id]);
      return "ok";
    }
labels:
  - path: src/billing/entitlements.ts
    quote: "export async function hasFeature(workspace: Workspace, feature: Feature): Promise<boolean> {"
    severity: high
    text: hasFeature now returns a promise, but attachDomain in src/domains/attach.ts still negates it without await. A promise is always truthy, so free workspaces can attach custom domains.
    also:
      - path: src/domains/attach.ts
        quote: 'if (!hasFeature(workspace, "custom_domain")) return "upgrade_required";'
