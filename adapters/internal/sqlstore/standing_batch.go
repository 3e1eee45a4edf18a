package sqlstore

import (
	"context"
	"errors"
	"runtime"
	"sync"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/adapters/internal/sqldb"
	"github.com/codus-nullus/pbx-auth/domain"
)

const maxBatch = 256

// standingBatcher reads the sessions of concurrent requests in one query.
//
// It never waits to fill a batch. A request joins only a query that
// has not been sent, so what it reads is no older than the request.
type standingBatcher struct {
	db     *sqldb.DB
	query  string
	memory standingMemory

	mu      sync.Mutex
	waiting []*standingBatch
	running bool
}

type standingBatch struct {
	ids   []uuid.UUID
	done  chan struct{}
	found []domain.Standing
	err   error
}

func (b *standingBatcher) read(ctx context.Context, id uuid.UUID) (domain.Standing, error) {
	batch := b.join(id)
	select {
	case <-batch.done:
	case <-ctx.Done():
		return domain.Standing{}, errors.Join(domain.ErrUnavailable, ctx.Err())
	}
	if batch.err != nil {
		return domain.Standing{}, batch.err
	}
	for i := range batch.found {
		if batch.found[i].Session.ID == id {
			return batch.found[i], nil
		}
	}
	return domain.Standing{}, domain.ErrNotFound
}

func (b *standingBatcher) join(id uuid.UUID) *standingBatch {
	b.mu.Lock()
	defer b.mu.Unlock()
	if n := len(b.waiting); n == 0 || len(b.waiting[n-1].ids) == maxBatch {
		b.waiting = append(b.waiting, &standingBatch{done: make(chan struct{})})
	}
	batch := b.waiting[len(b.waiting)-1]
	batch.ids = append(batch.ids, id)
	if !b.running {
		b.running = true
		go b.run()
	}
	return batch
}

// run serves batches until none is waiting. A timeout also answers those that
// queued behind it, so that in an outage nobody sits through two.
func (b *standingBatcher) run() {
	for batch := b.next(); batch != nil; batch = b.next() {
		batch.found, batch.err = b.fetch(batch.ids)
		close(batch.done)
		if errors.Is(batch.err, context.DeadlineExceeded) {
			b.failWaiting(batch.err)
		}
	}
}

func (b *standingBatcher) fetch(ids []uuid.UUID) ([]domain.Standing, error) {
	var latest news
	fields := func(st *domain.Standing) []any { return append(standingFields(st), &latest.place, &latest.subjects) }
	found, sent := make([]domain.Standing, 0, len(ids)), time.Now()
	err := b.db.Run(context.Background(), sqldb.Statement{SQL: b.query, Args: []any{ids, b.memory.placeRead()}, Each: sqldb.Into(&found, fields)})
	if err == nil && len(found) > 0 {
		b.memory.learn(sent, latest, found)
	}
	return found, err
}

func (b *standingBatcher) next() *standingBatch {
	// Requests that are ready to run get to join. With none, this takes no time.
	runtime.Gosched()
	b.mu.Lock()
	defer b.mu.Unlock()
	if len(b.waiting) == 0 {
		b.running = false
		return nil
	}
	batch := b.waiting[0]
	b.waiting = b.waiting[1:]
	return batch
}

func (b *standingBatcher) failWaiting(err error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, batch := range b.waiting {
		batch.err = err
		close(batch.done)
	}
	b.waiting = nil
}
