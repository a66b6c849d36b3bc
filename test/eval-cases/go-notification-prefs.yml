language: Go
review: auto
title: Stop treating missing preferences as an error
description: |
  Most users never open the notification settings, so having no row is the normal case. The store no longer reports it as an error, which also removes a lot of noise from the traces.
base:
  go.mod: |
    module example.com/notify

    go 1.22
  prefs/store.go: |
    package prefs

    import (
    	"context"
    	"database/sql"
    	"errors"
    	"fmt"
    )

    type Prefs struct {
    	Digest   bool `json:"digest"`
    	Mentions bool `json:"mentions"`
    }

    func Defaults() *Prefs { return &Prefs{Digest: true, Mentions: true} }

    type Store struct{ DB *sql.DB }

    func (s *Store) Get(ctx context.Context, userID int64) (*Prefs, error) {
    	var p Prefs
    	err := s.DB.QueryRowContext(ctx, `SELECT digest, mentions FROM prefs WHERE user_id = $1`, userID).
    		Scan(&p.Digest, &p.Mentions)
    	if err != nil {
    		return nil, fmt.Errorf("load prefs: %w", err)
    	}
    	return &p, nil
    }

    func (s *Store) ForSettingsPage(ctx context.Context, userID int64) (*Prefs, error) {
    	p, err := s.Get(ctx, userID)
    	if errors.Is(err, sql.ErrNoRows) {
    		return Defaults(), nil
    	}
    	return p, err
    }
  digest/recipients.go: |
    package digest

    import (
    	"context"
    	"database/sql"
    	"errors"

    	"example.com/notify/prefs"
    )

    func wantsDigest(ctx context.Context, store *prefs.Store, userID int64) (bool, error) {
    	p, err := store.Get(ctx, userID)
    	switch {
    	case errors.Is(err, sql.ErrNoRows):
    		p = prefs.Defaults()
    	case err != nil:
    		return false, err
    	}
    	return p.Digest, nil
    }
head:
  prefs/store.go: |
    package prefs

    import (
    	"context"
    	"database/sql"
    	"errors"
    	"fmt"
    )

    type Prefs struct {
    	Digest   bool `json:"digest"`
    	Mentions bool `json:"mentions"`
    }

    func Defaults() *Prefs { return &Prefs{Digest: true, Mentions: true} }

    type Store struct{ DB *sql.DB }

    func (s *Store) Get(ctx context.Context, userID int64) (*Prefs, error) {
    	var p Prefs
    	err := s.DB.QueryRowContext(ctx, `SELECT digest, mentions FROM prefs WHERE user_id = $1`, userID).
    		Scan(&p.Digest, &p.Mentions)
    	if errors.Is(err, sql.ErrNoRows) {
    		return nil, nil
    	}
    	if err != nil {
    		return nil, fmt.Errorf("load prefs: %w", err)
    	}
    	return &p, nil
    }

    func (s *Store) ForSettingsPage(ctx context.Context, userID int64) (*Prefs, error) {
    	p, err := s.Get(ctx, userID)
    	if err != nil {
    		return nil, err
    	}
    	if p == nil {
    		return Defaults(), nil
    	}
    	return p, nil
    }
labels:
  - path: prefs/store.go
    quote: "return nil, nil"
    severity: high
    text: Get now returns nil, nil for a missing row, but wantsDigest in digest/recipients.go still waits for sql.ErrNoRows. It dereferences the nil pointer and panics for every user without saved preferences.
    also:
      - path: digest/recipients.go
        quote: "return p.Digest, nil"
      - path: digest/recipients.go
        quote: "case errors.Is(err, sql.ErrNoRows):"
