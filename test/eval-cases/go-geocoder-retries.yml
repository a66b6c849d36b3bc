language: Go
review: auto
title: Retry the geocoder on throttling and server errors
description: |
  About one lookup in fifty fails with a 429 or 503 at peak and succeeds a moment later. Try up to four times with exponential backoff and jitter.
base:
  go.mod: |
    module example.com/dispatch

    go 1.22
  geocode/client.go: |
    package geocode

    import (
    	"context"
    	"encoding/json"
    	"fmt"
    	"net/http"
    	"net/url"
    )

    type Point struct {
    	Lat float64 `json:"lat"`
    	Lng float64 `json:"lng"`
    }

    type Client struct {
    	BaseURL string
    	HTTP    *http.Client
    }

    func (c *Client) Lookup(ctx context.Context, address string) (Point, error) {
    	req, err := http.NewRequestWithContext(ctx, http.MethodGet, c.BaseURL+"/search?q="+url.QueryEscape(address), nil)
    	if err != nil {
    		return Point{}, err
    	}
    	resp, err := c.HTTP.Do(req)
    	if err != nil {
    		return Point{}, fmt.Errorf("geocode: %w", err)
    	}
    	defer resp.Body.Close()
    	if resp.StatusCode != http.StatusOK {
    		return Point{}, fmt.Errorf("geocode: status %d", resp.StatusCode)
    	}
    	var p Point
    	err = json.NewDecoder(resp.Body).Decode(&p)
    	return p, err
    }
head:
  geocode/backoff.go: |
    package geocode

    import (
    	"context"
    	"math/rand/v2"
    	"net/http"
    	"time"
    )

    const (
    	maxAttempts = 4
    	baseDelay   = 200 * time.Millisecond
    )

    func retryable(status int) bool {
    	return status == http.StatusTooManyRequests || status >= http.StatusInternalServerError
    }

    func wait(ctx context.Context, attempt int) error {
    	timer := time.NewTimer(baseDelay<<(attempt-1) + rand.N(baseDelay))
    	defer timer.Stop()
    	select {
    	case <-ctx.Done():
    		return ctx.Err()
    	case <-timer.C:
    		return nil
    	}
    }
  geocode/client.go: |
    package geocode

    import (
    	"context"
    	"encoding/json"
    	"fmt"
    	"net/http"
    	"net/url"
    )

    type Point struct {
    	Lat float64 `json:"lat"`
    	Lng float64 `json:"lng"`
    }

    type Client struct {
    	BaseURL string
    	HTTP    *http.Client
    }

    func (c *Client) Lookup(ctx context.Context, address string) (Point, error) {
    	req, err := http.NewRequestWithContext(ctx, http.MethodGet, c.BaseURL+"/search?q="+url.QueryEscape(address), nil)
    	if err != nil {
    		return Point{}, err
    	}
    	resp, err := c.do(req)
    	if err != nil {
    		return Point{}, fmt.Errorf("geocode: %w", err)
    	}
    	defer resp.Body.Close()
    	if resp.StatusCode != http.StatusOK {
    		return Point{}, fmt.Errorf("geocode: status %d", resp.StatusCode)
    	}
    	var p Point
    	err = json.NewDecoder(resp.Body).Decode(&p)
    	return p, err
    }

    func (c *Client) do(req *http.Request) (*http.Response, error) {
    	for attempt := 1; ; attempt++ {
    		resp, err := c.HTTP.Do(req)
    		if err != nil {
    			return nil, err
    		}
    		if !retryable(resp.StatusCode) || attempt == maxAttempts {
    			return resp, nil
    		}
    		if err := wait(req.Context(), attempt); err != nil {
    			return nil, err
    		}
    	}
    }
  geocode/client_test.go: |
    package geocode

    import (
    	"context"
    	"fmt"
    	"net/http"
    	"net/http/httptest"
    	"sync/atomic"
    	"testing"
    )

    func TestLookupRetriesWhenThrottled(t *testing.T) {
    	var calls atomic.Int32
    	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
    		if calls.Add(1) == 1 {
    			http.Error(w, "slow down", http.StatusTooManyRequests)
    			return
    		}
    		fmt.Fprint(w, `{"lat": 52.5, "lng": 13.4}`)
    	}))
    	defer server.Close()

    	client := Client{BaseURL: server.URL, HTTP: server.Client()}
    	got, err := client.Lookup(context.Background(), "1 Main Street")
    	if err != nil || got != (Point{Lat: 52.5, Lng: 13.4}) {
    		t.Fatalf("Lookup = %v, %v", got, err)
    	}
    }
labels:
  - path: geocode/client.go
    quote: "if err := wait(req.Context(), attempt); err != nil {"
    severity: medium
    text: A response that is retried is dropped without closing its body. Each 429 or 5xx holds a connection and its goroutines until the context ends, so sockets pile up just when the geocoder is struggling.
    also:
      - path: geocode/client.go
        quote: "if !retryable(resp.StatusCode) || attempt == maxAttempts {"
      - path: geocode/client.go
        quote: "resp, err := c.HTTP.Do(req)"
