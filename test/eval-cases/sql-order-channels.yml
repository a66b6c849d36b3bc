language: SQL
review: auto
title: Record the sales channel of an order
description: |
  Finance wants revenue by channel. Adds a lookup table, a nullable reference on orders, and an index for the report. The application starts to fill the column in a later release.
base:
  db/README.md: |
    # Database

    PostgreSQL 16. dbmate applies the migrations during a deploy, while the previous release still takes orders.
    Each file runs in one transaction unless it is marked `transaction:false`.

    | Table | Rows | Writes a second |
    |---|---|---|
    | orders | 180 million | 400 |
    | merchants | 30,000 | under 1 |
  db/migrations/20250110090000_create_orders.sql: |
    -- migrate:up
    CREATE TABLE orders (
        id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        merchant_id bigint NOT NULL,
        total_cents bigint NOT NULL,
        placed_at timestamptz NOT NULL DEFAULT now()
    );

    -- migrate:down
    DROP TABLE orders;
head:
  db/migrations/20260302101500_create_channels.sql: |
    -- migrate:up
    CREATE TABLE channels (
        id smallint PRIMARY KEY,
        name text NOT NULL UNIQUE
    );

    INSERT INTO channels (id, name)
    VALUES (1, 'web'), (2, 'app'), (3, 'marketplace'), (4, 'point_of_sale');

    -- migrate:down
    DROP TABLE channels;
  db/migrations/20260302101600_add_order_channel.sql: |
    -- migrate:up
    SET LOCAL lock_timeout = '3s';

    ALTER TABLE orders ADD COLUMN channel_id smallint;

    ALTER TABLE orders
        ADD CONSTRAINT orders_channel_fk FOREIGN KEY (channel_id) REFERENCES channels (id) NOT VALID;

    CREATE INDEX orders_channel_placed_idx ON orders (channel_id, placed_at);

    -- migrate:down
    SET LOCAL lock_timeout = '3s';

    ALTER TABLE orders DROP COLUMN channel_id;
labels:
  - path: db/migrations/20260302101600_add_order_channel.sql
    quote: "CREATE INDEX orders_channel_placed_idx ON orders (channel_id, placed_at);"
    severity: high
    text: The index is built without CONCURRENTLY, in the transaction that already holds the exclusive lock of ALTER TABLE. Reads and writes of the 180 million orders are blocked for the whole build; lock_timeout limits only the wait for the lock.
