language: Go
review: auto
title: Track who is typing in a room
description: |
  Adds typing state to rooms. A member counts as typing for five seconds after their last keystroke, and stops at once on leaving.
base:
  go.mod: |
    module example.com/chat

    go 1.22
  room/loop.go: |
    package room

    import "context"

    type command func(*state)

    type Room struct {
    	commands chan command
    	closed   <-chan struct{}
    }

    func Open(ctx context.Context) *Room {
    	r := &Room{commands: make(chan command), closed: ctx.Done()}
    	go func() {
    		s := newState()
    		for {
    			select {
    			case cmd := <-r.commands:
    				cmd(s)
    			case <-r.closed:
    				return
    			}
    		}
    	}()
    	return r
    }

    // do returns once cmd has run, or without running it if the room is closed.
    func (r *Room) do(cmd command) {
    	done := make(chan struct{})
    	select {
    	case r.commands <- func(s *state) { cmd(s); close(done) }:
    		<-done
    	case <-r.closed:
    	}
    }
  room/members.go: |
    package room

    type state struct {
    	members map[string]bool
    }

    func newState() *state {
    	return &state{members: map[string]bool{}}
    }

    func (r *Room) Join(user string) {
    	r.do(func(s *state) { s.members[user] = true })
    }

    func (r *Room) Leave(user string) {
    	r.do(func(s *state) { delete(s.members, user) })
    }
head:
  room/members.go: |
    package room

    import "time"

    type state struct {
    	members map[string]bool
    	typing  map[string]time.Time
    }

    func newState() *state {
    	return &state{members: map[string]bool{}, typing: map[string]time.Time{}}
    }

    func (r *Room) Join(user string) {
    	r.do(func(s *state) { s.members[user] = true })
    }

    func (r *Room) Leave(user string) {
    	r.do(func(s *state) {
    		delete(s.members, user)
    		delete(s.typing, user)
    	})
    }
  room/typing.go: |
    package room

    import (
    	"slices"
    	"time"
    )

    const typingWindow = 5 * time.Second

    // Keystroke is called from each member's socket goroutine.
    func (r *Room) Keystroke(user string) {
    	r.do(func(s *state) {
    		if s.members[user] {
    			s.typing[user] = time.Now()
    		}
    	})
    }

    // Typing lists the members who are typing, sorted by name.
    func (r *Room) Typing() []string {
    	users := []string{}
    	r.do(func(s *state) {
    		for user, last := range s.typing {
    			if time.Since(last) > typingWindow {
    				delete(s.typing, user)
    				continue
    			}
    			users = append(users, user)
    		}
    	})
    	slices.Sort(users)
    	return users
    }
  room/typing_test.go: |
    package room

    import (
    	"context"
    	"slices"
    	"testing"
    )

    func TestOnlyPresentMembersAreTyping(t *testing.T) {
    	ctx, cancel := context.WithCancel(context.Background())
    	defer cancel()
    	r := Open(ctx)
    	r.Join("u1")
    	r.Join("u2")
    	for _, user := range []string{"u1", "u2", "u3"} {
    		r.Keystroke(user)
    	}
    	r.Leave("u2")

    	if got := r.Typing(); !slices.Equal(got, []string{"u1"}) {
    		t.Fatalf("Typing = %v", got)
    	}
    }
labels: []
note: A map seems to be written from many goroutines without a lock, and is deleted from during a range. Room.do in room/loop.go runs every closure on the room's one goroutine and waits for it, and Go allows deletion while ranging.
