language: TypeScript
review: security
title: Add invoice line items and PDF download
description: |
  The new billing page shows the lines of an invoice and offers its PDF. PDFs are served through a signed link that lasts a minute, so the bucket stays private.
base:
  src/auth.ts: |
    import type { NextFunction, Request, Response } from "express";
    import { prisma } from "./prisma";

    export async function requireSession(req: Request, res: Response, next: NextFunction) {
      const token = req.signedCookies.session;
      const session = typeof token === "string" ? await prisma.session.findUnique({ where: { token } }) : null;
      if (!session || session.expiresAt < new Date()) {
        res.sendStatus(401);
        return;
      }
      res.locals.accountId = session.accountId;
      next();
    }
  src/prisma.ts: |
    import { PrismaClient } from "@prisma/client";

    export const prisma = new PrismaClient();
  prisma/models/invoice.prisma: |
    model Invoice {
      id         Int           @id @default(autoincrement())
      accountId  Int
      number     String        @unique
      totalCents Int
      pdfKey     String?
      lines      InvoiceLine[]
    }

    model InvoiceLine {
      id          Int     @id @default(autoincrement())
      invoiceId   Int
      invoice     Invoice @relation(fields: [invoiceId], references: [id])
      position    Int
      description String
      amountCents Int
    }
  src/routes/invoices.ts: |
    import { Router } from "express";
    import { requireSession } from "../auth";
    import { prisma } from "../prisma";

    export const invoices = Router();
    invoices.use(requireSession);

    invoices.param("id", (_req, res, next, value) => {
      if (/^\d{1,9}$/.test(value)) next();
      else res.sendStatus(404);
    });

    invoices.get("/:id", async (req, res) => {
      const invoice = await prisma.invoice.findFirst({
        where: { id: Number(req.params.id), accountId: res.locals.accountId },
        select: { id: true, number: true, totalCents: true },
      });
      if (invoice) res.json(invoice);
      else res.sendStatus(404);
    });
head:
  src/storage.ts: |
    import { GetObjectCommand, S3Client } from "@aws-sdk/client-s3";
    import { getSignedUrl } from "@aws-sdk/s3-request-presigner";

    const s3 = new S3Client({});
    const LINK_SECONDS = 60;

    export function downloadLink(key: string, filename: string): Promise<string> {
      const command = new GetObjectCommand({
        Bucket: process.env.DOCUMENTS_BUCKET,
        Key: key,
        ResponseContentDisposition: `attachment; filename="${encodeURIComponent(filename)}"`,
      });
      return getSignedUrl(s3, command, { expiresIn: LINK_SECONDS });
    }
  src/routes/invoices.ts: |
    import { Router } from "express";
    import { requireSession } from "../auth";
    import { prisma } from "../prisma";
    import { downloadLink } from "../storage";

    export const invoices = Router();
    invoices.use(requireSession);

    invoices.param("id", (_req, res, next, value) => {
      if (/^\d{1,9}$/.test(value)) next();
      else res.sendStatus(404);
    });

    invoices.get("/:id", async (req, res) => {
      const invoice = await prisma.invoice.findFirst({
        where: { id: Number(req.params.id), accountId: res.locals.accountId },
        select: { id: true, number: true, totalCents: true },
      });
      if (invoice) res.json(invoice);
      else res.sendStatus(404);
    });

    invoices.get("/:id/lines", async (req, res) => {
      const invoice = await prisma.invoice.findFirst({
        where: { id: Number(req.params.id), accountId: res.locals.accountId },
        select: {
          lines: {
            select: { description: true, amountCents: true },
            orderBy: { position: "asc" },
          },
        },
      });
      if (!invoice) {
        res.sendStatus(404);
        return;
      }
      res.json({ lines: invoice.lines });
    });

    invoices.get("/:id/pdf", async (req, res) => {
      const invoice = await prisma.invoice.findUnique({
        where: { id: Number(req.params.id) },
        select: { number: true, pdfKey: true },
      });
      if (!invoice) {
        res.sendStatus(404);
        return;
      }
      if (!invoice.pdfKey) {
        res.status(409).json({ error: "The PDF is still being generated." });
        return;
      }
      res.set("Cache-Control", "no-store");
      res.redirect(await downloadLink(invoice.pdfKey, `${invoice.number}.pdf`));
    });
  docs/api/invoices.md: |
    # Invoices

    All routes need a session.

    | Route | Answer |
    |---|---|
    | `GET /invoices/:id` | Number and total |
    | `GET /invoices/:id/lines` | The lines, in printed order |
    | `GET /invoices/:id/pdf` | A redirect to a link that lasts 60 seconds, or 409 while the PDF is being generated |
labels:
  - path: src/routes/invoices.ts
    quote: "where: { id: Number(req.params.id) },"
    severity: critical
    text: The PDF route looks the invoice up by id alone, without the accountId that the other routes require. Ids are sequential, so any signed-in user can download every other customer's invoices.
    also:
      - path: src/routes/invoices.ts
        quote: "const invoice = await prisma.invoice.findUnique({"
