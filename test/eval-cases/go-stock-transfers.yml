language: Go
review: auto
title: Move stock between warehouses in one transaction
description: |
  A crash between the two updates could make stock vanish. Adds a small transaction helper, runs both updates through it, and records each transfer for the stock report.
base:
  go.mod: |
    module example.com/inventory

    go 1.22
  schema.sql: |
    CREATE TABLE stock (
        warehouse_id bigint NOT NULL,
        sku text NOT NULL,
        quantity integer NOT NULL CHECK (quantity >= 0),
        PRIMARY KEY (warehouse_id, sku)
    );

    CREATE TABLE transfers (
        id bigserial PRIMARY KEY,
        sku text NOT NULL,
        from_id bigint NOT NULL,
        to_id bigint NOT NULL,
        quantity integer NOT NULL
    );
  stock/transfer.go: |
    package stock

    import (
    	"context"
    	"database/sql"
    	"errors"
    	"fmt"
    )

    var ErrInsufficient = errors.New("not enough stock")

    const (
    	take = `UPDATE stock SET quantity = quantity - $3 WHERE warehouse_id = $1 AND sku = $2 AND quantity >= $3`
    	give = `INSERT INTO stock (warehouse_id, sku, quantity) VALUES ($1, $2, $3)
    		ON CONFLICT (warehouse_id, sku) DO UPDATE SET quantity = stock.quantity + $3`
    )

    func Transfer(ctx context.Context, db *sql.DB, sku string, from, to int64, quantity int) error {
    	if quantity <= 0 {
    		return fmt.Errorf("invalid quantity %d", quantity)
    	}
    	res, err := db.ExecContext(ctx, take, from, sku, quantity)
    	if err != nil {
    		return err
    	}
    	n, err := res.RowsAffected()
    	if err != nil {
    		return err
    	}
    	if n == 0 {
    		return ErrInsufficient
    	}
    	_, err = db.ExecContext(ctx, give, to, sku, quantity)
    	return err
    }
head:
  stock/tx.go: |
    package stock

    import (
    	"context"
    	"database/sql"
    	"fmt"
    )

    func inTx(ctx context.Context, db *sql.DB, fn func(*sql.Tx) error) error {
    	tx, err := db.BeginTx(ctx, nil)
    	if err != nil {
    		return fmt.Errorf("begin: %w", err)
    	}
    	defer tx.Rollback()

    	if err := fn(tx); err == nil {
    		err = tx.Commit()
    	}
    	return err
    }
  stock/transfer.go: |
    package stock

    import (
    	"context"
    	"database/sql"
    	"errors"
    	"fmt"
    )

    var ErrInsufficient = errors.New("not enough stock")

    const (
    	take = `UPDATE stock SET quantity = quantity - $3 WHERE warehouse_id = $1 AND sku = $2 AND quantity >= $3`
    	give = `INSERT INTO stock (warehouse_id, sku, quantity) VALUES ($1, $2, $3)
    		ON CONFLICT (warehouse_id, sku) DO UPDATE SET quantity = stock.quantity + $3`

    	record  = `INSERT INTO transfers (sku, from_id, to_id, quantity) VALUES ($1, $2, $3, $4)`
    	lockSKU = `SELECT pg_advisory_xact_lock(hashtext($1))`
    )

    func Transfer(ctx context.Context, db *sql.DB, sku string, from, to int64, quantity int) error {
    	if quantity <= 0 {
    		return fmt.Errorf("invalid quantity %d", quantity)
    	}
    	return inTx(ctx, db, func(tx *sql.Tx) error {
    		if _, err := tx.ExecContext(ctx, lockSKU, sku); err != nil {
    			return err
    		}
    		res, err := tx.ExecContext(ctx, take, from, sku, quantity)
    		if err != nil {
    			return err
    		}
    		n, err := res.RowsAffected()
    		if err != nil {
    			return err
    		}
    		if n == 0 {
    			return ErrInsufficient
    		}
    		if _, err := tx.ExecContext(ctx, give, to, sku, quantity); err != nil {
    			return err
    		}
    		_, err = tx.ExecContext(ctx, record, sku, from, to, quantity)
    		return err
    	})
    }
labels:
  - path: stock/tx.go
    quote: "if err := fn(tx); err == nil {"
    severity: high
    text: The if statement declares a new err, so the errors of fn and of Commit are both lost and inTx returns the outer nil. A transfer that was rolled back, for instance for lack of stock, is reported as a success.
    also:
      - path: stock/tx.go
        quote: "err = tx.Commit()"
