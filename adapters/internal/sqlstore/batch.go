package sqlstore

import (
	"context"
	"errors"
	"runtime"
	"sync"

	"github.com/codus-nullus/pbx-auth/adapters/internal/sqldb"
	"github.com/codus-nullus/pbx-auth/domain"
)

const maxBatch = 256

// batcher serves concurrent requests for a standing with one statement.
//
// It never waits to fill a batch. A request joins only a statement that
// has not been sent, so what it reads is no older than the request.
type batcher[Request any] struct {
	serve func([]Request) (answers, error)
	// lanes is how many statements may be in flight.
	lanes int

	mu      sync.Mutex
	waiting []*batch[Request]
	running int
}

type batch[Request any] struct {
	requests []Request
	done     chan struct{}
	answers  answers
	err      error
}

// answers has a place for each request of a batch, which is nil if that found no session.
type answers []*domain.Standing

// scan is the Each of a statement whose rows are a standing, its request's number from 1, and then rest.
func (a answers) scan(rest ...any) func(sqldb.Row) error {
	return func(row sqldb.Row) error {
		var (
			st     domain.Standing
			number int64
		)
		if err := row.Scan(append(append(standingFields(&st), &number), rest...)...); err != nil {
			return err
		}
		a[number-1] = &st
		return nil
	}
}

func (b *batcher[Request]) ask(ctx context.Context, request Request) (domain.Standing, error) {
	if ctx.Err() != nil {
		return domain.Standing{}, errors.Join(domain.ErrUnavailable, ctx.Err())
	}
	joined, place := b.join(request)
	select {
	case <-joined.done:
	case <-ctx.Done():
		return domain.Standing{}, errors.Join(domain.ErrUnavailable, ctx.Err())
	}
	switch {
	case joined.err != nil:
		return domain.Standing{}, joined.err
	case joined.answers[place] == nil:
		return domain.Standing{}, domain.ErrNotFound
	}
	return *joined.answers[place], nil
}

func (b *batcher[Request]) join(request Request) (last *batch[Request], place int) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if n := len(b.waiting); n == 0 || len(b.waiting[n-1].requests) == maxBatch {
		b.waiting = append(b.waiting, &batch[Request]{done: make(chan struct{})})
	}
	last = b.waiting[len(b.waiting)-1]
	last.requests = append(last.requests, request)
	if len(last.requests) == 1 && b.running < b.lanes {
		b.running++
		go b.run()
	}
	return last, len(last.requests) - 1
}

// run serves batches until none is waiting. A timeout also answers those that
// queued behind it, so that in an outage nobody sits through two.
func (b *batcher[Request]) run() {
	for next := b.next(); next != nil; next = b.next() {
		next.answers, next.err = b.serve(next.requests)
		close(next.done)
		if errors.Is(next.err, context.DeadlineExceeded) {
			b.failWaiting(next.err)
		}
	}
}

func (b *batcher[Request]) next() *batch[Request] {
	// Requests that are ready to run get to join. With none, this takes no time.
	runtime.Gosched()
	b.mu.Lock()
	defer b.mu.Unlock()
	if len(b.waiting) == 0 {
		b.running--
		return nil
	}
	first := b.waiting[0]
	b.waiting = b.waiting[1:]
	return first
}

func (b *batcher[Request]) failWaiting(err error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, queued := range b.waiting {
		queued.err = err
		close(queued.done)
	}
	b.waiting = nil
}
