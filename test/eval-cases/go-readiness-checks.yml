language: Go
review: auto
title: Run readiness checks in parallel
description: |
  With six dependencies, the checks in sequence sometimes outlast the probe's deadline. Run them side by side; the order of the results stays the same.
base:
  go.mod: |
    module example.com/gateway

    go 1.22
  health/ready.go: |
    package health

    import (
    	"context"
    	"time"
    )

    // A Check owns its client and shares no state with other checks.
    type Check struct {
    	Name string
    	Run  func(context.Context) error
    }

    type Result struct {
    	Name string
    	Err  error
    }

    func Ready(ctx context.Context, checks []Check) []Result {
    	ctx, cancel := context.WithTimeout(ctx, 2*time.Second)
    	defer cancel()

    	results := make([]Result, len(checks))
    	for i, check := range checks {
    		results[i] = Result{Name: check.Name, Err: check.Run(ctx)}
    	}
    	return results
    }
head:
  health/ready.go: |
    package health

    import (
    	"context"
    	"sync"
    	"time"
    )

    // A Check owns its client and shares no state with other checks.
    type Check struct {
    	Name string
    	Run  func(context.Context) error
    }

    type Result struct {
    	Name string
    	Err  error
    }

    func Ready(ctx context.Context, checks []Check) []Result {
    	ctx, cancel := context.WithTimeout(ctx, 2*time.Second)
    	defer cancel()

    	results := make([]Result, len(checks))
    	var wg sync.WaitGroup
    	for i, check := range checks {
    		wg.Add(1)
    		go func() {
    			defer wg.Done()
    			results[i] = Result{Name: check.Name, Err: check.Run(ctx)}
    		}()
    	}
    	wg.Wait()
    	return results
    }
labels: []
note: The goroutines capture the loop variables and write to one slice without a lock. go.mod declares Go 1.22, where each iteration has its own variables, and each goroutine writes only its own element before Wait returns.
