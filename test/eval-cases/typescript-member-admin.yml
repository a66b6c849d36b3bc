language: TypeScript
review: auto
title: Let owners change a member's role and suspend members
description: |
  Adds the two service functions behind the new member menu. Both are for owners only, and neither can be applied to an owner.
base:
  CLAUDE.md: |
    # Working in this repository

    - Services throw `HttpError`; routes only translate.
    - Every change to a membership (adding, removing, role, status) calls `recordAudit` in the same transaction. Customers' compliance exports are built from that table.
    - Prefer `updateMany` or `deleteMany` with the full condition to a read followed by a write.
  src/lib/core.ts: |
    import { type Prisma, PrismaClient } from "@prisma/client";

    export const prisma = new PrismaClient();

    export interface Actor {
      userId: string;
      orgId: string;
      role: "owner" | "editor" | "viewer";
    }

    export class HttpError extends Error {
      constructor(readonly status: number) {
        super(`HTTP ${status}`);
      }
    }

    export async function recordAudit(tx: Prisma.TransactionClient, actor: Actor, action: string, subjectId: string) {
      await tx.auditEvent.create({ data: { orgId: actor.orgId, actorId: actor.userId, action, subjectId } });
    }
  src/members/service.ts: |
    import { type Actor, HttpError, prisma, recordAudit } from "../lib/core";

    export async function removeMember(actor: Actor, userId: string): Promise<void> {
      if (actor.role !== "owner") throw new HttpError(403);
      const where = { orgId: actor.orgId, userId, role: { not: "owner" } };
      await prisma.$transaction(async (tx) => {
        const { count } = await tx.membership.deleteMany({ where });
        if (count === 0) throw new HttpError(404);
        await recordAudit(tx, actor, "member.removed", userId);
      });
    }
head:
  src/members/service.ts: |
    import { type Actor, HttpError, prisma, recordAudit } from "../lib/core";

    function managedBy(actor: Actor, userId: string) {
      if (actor.role !== "owner") throw new HttpError(403);
      return { orgId: actor.orgId, userId, role: { not: "owner" } };
    }

    export async function removeMember(actor: Actor, userId: string): Promise<void> {
      const where = managedBy(actor, userId);
      await prisma.$transaction(async (tx) => {
        const { count } = await tx.membership.deleteMany({ where });
        if (count === 0) throw new HttpError(404);
        await recordAudit(tx, actor, "member.removed", userId);
      });
    }

    export async function changeRole(actor: Actor, userId: string, role: "editor" | "viewer"): Promise<void> {
      const where = managedBy(actor, userId);
      await prisma.$transaction(async (tx) => {
        const { count } = await tx.membership.updateMany({ where, data: { role } });
        if (count === 0) throw new HttpError(404);
        await recordAudit(tx, actor, `member.made_${role}`, userId);
      });
    }

    export async function setSuspended(actor: Actor, userId: string, suspended: boolean): Promise<void> {
      const where = managedBy(actor, userId);
      const status = suspended ? "suspended" : "active";
      const { count } = await prisma.membership.updateMany({ where, data: { status } });
      if (count === 0) throw new HttpError(404);
    }
labels:
  - path: src/members/service.ts
    quote: "const { count } = await prisma.membership.updateMany({ where, data: { status } });"
    severity: medium
    text: setSuspended changes a membership's status without calling recordAudit in a transaction, which CLAUDE.md requires. Suspensions and reinstatements will be missing from compliance exports.
    also:
      - path: src/members/service.ts
        quote: "export async function setSuspended(actor: Actor, userId: string, suspended: boolean): Promise<void> {"
