language: SQL
review: auto
title: Add refunds and net revenue to the monthly report
description: |
  The merchant dashboard shows gross revenue only. Adds the refunded amount and the net figure, both attributed to the month in which the order was placed.
base:
  db/schema.sql: |
    CREATE TABLE orders (
        id bigint PRIMARY KEY,
        merchant_id bigint NOT NULL,
        status text NOT NULL CHECK (status IN ('pending', 'paid', 'cancelled')),
        total_cents bigint NOT NULL,
        placed_at timestamptz NOT NULL
    );
    CREATE INDEX ON orders (merchant_id, placed_at);

    -- One row for each returned item or goodwill credit. The order stays 'paid'.
    CREATE TABLE refunds (
        id bigint PRIMARY KEY,
        order_id bigint NOT NULL REFERENCES orders (id),
        amount_cents bigint NOT NULL CHECK (amount_cents > 0)
    );
    CREATE INDEX ON refunds (order_id);
  reports/monthly_revenue.sql: |
    SELECT
        date_trunc('month', o.placed_at AT TIME ZONE 'UTC') AS month,
        count(*) AS orders,
        sum(o.total_cents) AS gross_cents
    FROM orders AS o
    WHERE o.merchant_id = $1
      AND o.status = 'paid'
      AND o.placed_at >= $2
    GROUP BY 1
    ORDER BY 1;
head:
  reports/monthly_revenue.sql: |
    SELECT
        date_trunc('month', o.placed_at AT TIME ZONE 'UTC') AS month,
        count(DISTINCT o.id) AS orders,
        sum(o.total_cents) AS gross_cents,
        coalesce(sum(r.amount_cents), 0) AS refunded_cents,
        sum(o.total_cents) - coalesce(sum(r.amount_cents), 0) AS net_cents
    FROM orders AS o
    LEFT JOIN refunds AS r ON r.order_id = o.id
    WHERE o.merchant_id = $1
      AND o.status = 'paid'
      AND o.placed_at >= $2
    GROUP BY 1
    ORDER BY 1;
labels:
  - path: reports/monthly_revenue.sql
    quote: "LEFT JOIN refunds AS r ON r.order_id = o.id"
    severity: high
    text: An order with several refunds appears once per refund after the join, so its total is summed several times. Gross and net revenue are overstated; refunds must be summed per order first.
    also:
      - path: reports/monthly_revenue.sql
        quote: "sum(o.total_cents) AS gross_cents,"
      - path: reports/monthly_revenue.sql
        quote: "sum(o.total_cents) - coalesce(sum(r.amount_cents), 0) AS net_cents"
