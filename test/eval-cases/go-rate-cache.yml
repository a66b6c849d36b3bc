language: Go
review: auto
title: Expire cached exchange rates
description: |
  Rates were cached until restart, so quotes drifted on long-lived pods. Entries now expire after five minutes. Also adds `Len`, for a gauge that will follow.
base:
  go.mod: |
    module example.com/quotes

    go 1.22
  rates/cache.go: |
    package rates

    import "sync"

    // Cache is shared by all request handlers.
    type Cache struct {
    	mu      sync.RWMutex
    	entries map[string]int64
    }

    func NewCache() *Cache {
    	return &Cache{entries: map[string]int64{}}
    }

    func (c *Cache) Get(pair string) (int64, bool) {
    	c.mu.RLock()
    	defer c.mu.RUnlock()
    	micros, ok := c.entries[pair]
    	return micros, ok
    }

    func (c *Cache) Put(pair string, micros int64) {
    	c.mu.Lock()
    	defer c.mu.Unlock()
    	c.entries[pair] = micros
    }
  rates/service.go: |
    package rates

    import "context"

    type Source interface {
    	Fetch(ctx context.Context, pair string) (int64, error)
    }

    type Service struct {
    	source Source
    	Cache  *Cache
    }

    func NewService(source Source) *Service {
    	return &Service{source: source, Cache: NewCache()}
    }

    func (s *Service) Rate(ctx context.Context, pair string) (int64, error) {
    	if micros, ok := s.Cache.Get(pair); ok {
    		return micros, nil
    	}
    	micros, err := s.source.Fetch(ctx, pair)
    	if err != nil {
    		return 0, err
    	}
    	s.Cache.Put(pair, micros)
    	return micros, nil
    }
head:
  rates/cache.go: |
    package rates

    import (
    	"sync"
    	"time"
    )

    type entry struct {
    	micros  int64
    	expires time.Time
    }

    // Cache is shared by all request handlers.
    type Cache struct {
    	mu      sync.RWMutex
    	ttl     time.Duration
    	entries map[string]entry
    }

    func NewCache(ttl time.Duration) *Cache {
    	return &Cache{ttl: ttl, entries: map[string]entry{}}
    }

    func (c *Cache) Get(pair string) (int64, bool) {
    	c.mu.RLock()
    	defer c.mu.RUnlock()
    	e, ok := c.entries[pair]
    	if !ok {
    		return 0, false
    	}
    	if time.Now().After(e.expires) {
    		delete(c.entries, pair)
    		return 0, false
    	}
    	return e.micros, true
    }

    func (c *Cache) Put(pair string, micros int64) {
    	c.mu.Lock()
    	defer c.mu.Unlock()
    	c.entries[pair] = entry{micros: micros, expires: time.Now().Add(c.ttl)}
    }

    func (c *Cache) Len() int {
    	c.mu.RLock()
    	defer c.mu.RUnlock()
    	return len(c.entries)
    }
  rates/service.go: |
    package rates

    import (
    	"context"
    	"time"
    )

    const rateTTL = 5 * time.Minute

    type Source interface {
    	Fetch(ctx context.Context, pair string) (int64, error)
    }

    type Service struct {
    	source Source
    	Cache  *Cache
    }

    func NewService(source Source) *Service {
    	return &Service{source: source, Cache: NewCache(rateTTL)}
    }

    func (s *Service) Rate(ctx context.Context, pair string) (int64, error) {
    	if micros, ok := s.Cache.Get(pair); ok {
    		return micros, nil
    	}
    	micros, err := s.source.Fetch(ctx, pair)
    	if err != nil {
    		return 0, err
    	}
    	s.Cache.Put(pair, micros)
    	return micros, nil
    }
  rates/cache_test.go: |
    package rates

    import (
    	"testing"
    	"time"
    )

    func TestFreshEntryIsServed(t *testing.T) {
    	c := NewCache(time.Hour)
    	c.Put("EURUSD", 1_080_000)
    	if got, ok := c.Get("EURUSD"); !ok || got != 1_080_000 {
    		t.Fatalf("Get = %d, %v", got, ok)
    	}
    }

    func TestExpiredEntryIsNotServed(t *testing.T) {
    	c := NewCache(-time.Second)
    	c.Put("EURUSD", 1_080_000)
    	if _, ok := c.Get("EURUSD"); ok {
    		t.Fatal("got an expired rate")
    	}
    }
labels:
  - path: rates/cache.go
    quote: "delete(c.entries, pair)"
    severity: high
    text: Get deletes from the map while holding only the read lock. Concurrent requests race on the map when an entry expires, and the runtime ends the process with a fatal concurrent map access error.
