language: SQL
review: auto
title: Add a pinned flag to messages
description: |
  Schema for pinning messages in a channel. The application change follows once this is deployed.
base:
  db/README.md: |
    # Database

    Production runs PostgreSQL 16. dbmate applies the migrations as `migrator`, while the previous release still serves traffic.
    Each file runs in one transaction unless it is marked `transaction:false`.

    `messages` holds about 900 million rows.
  db/roles.sql: |
    CREATE ROLE migrator LOGIN;
    ALTER ROLE migrator SET lock_timeout = '2s';
  db/migrations/20240506120000_create_messages.sql: |
    -- migrate:up
    CREATE TABLE messages (
        id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        channel_id bigint NOT NULL,
        body text NOT NULL,
        sent_at timestamptz NOT NULL DEFAULT now()
    );

    -- migrate:down
    DROP TABLE messages;
head:
  db/migrations/20260218143000_add_message_pinned.sql: |
    -- migrate:up
    ALTER TABLE messages ADD COLUMN pinned boolean NOT NULL DEFAULT false;

    -- migrate:down
    ALTER TABLE messages DROP COLUMN pinned;
labels: []
note: A NOT NULL column with a default on 900 million rows looks like a table rewrite under an exclusive lock. On PostgreSQL 16 a constant default changes only the catalogue, and db/roles.sql gives the migration role a lock timeout.
