language: SQL
review: auto
title: Keep uploads that are used as team logos
description: |
  The nightly clean-up failed on a foreign key once the first team had set a logo. Leave logos alone, and give drafts 30 days instead of 7 before their uploads go.
base:
  db/schema.sql: |
    CREATE TABLE uploads (
        id bigint PRIMARY KEY,
        storage_key text NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now()
    );

    CREATE TABLE attachments (
        message_id bigint NOT NULL,
        upload_id bigint NOT NULL REFERENCES uploads (id),
        PRIMARY KEY (upload_id, message_id)
    );

    CREATE TABLE teams (
        id bigint PRIMARY KEY,
        name text NOT NULL,
        logo_upload_id bigint REFERENCES uploads (id)
    );
  jobs/delete_unused_uploads.sql: |
    DELETE FROM uploads AS u
    WHERE u.created_at < now() - interval '7 days'
      AND NOT EXISTS (SELECT 1 FROM attachments AS a WHERE a.upload_id = u.id)
    RETURNING u.storage_key;
head:
  jobs/delete_unused_uploads.sql: |
    DELETE FROM uploads AS u
    WHERE u.created_at < now() - interval '30 days'
      AND NOT EXISTS (SELECT 1 FROM attachments AS a WHERE a.upload_id = u.id)
      AND u.id NOT IN (SELECT t.logo_upload_id FROM teams AS t)
    RETURNING u.storage_key;
labels:
  - path: jobs/delete_unused_uploads.sql
    quote: "AND u.id NOT IN (SELECT t.logo_upload_id FROM teams AS t)"
    severity: medium
    text: logo_upload_id is nullable, and NOT IN is never true once the subquery holds a NULL. As long as one team has no logo, the job silently deletes nothing and unused uploads pile up.
