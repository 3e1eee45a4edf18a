package usecase_test

import (
	"bytes"
	"context"
	"errors"
	"log/slog"
	"path/filepath"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/adapters/sqlite"
	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
	"github.com/codus-nullus/pbx-auth/ports/mocks"
)

// keyedReplica is one of two services on a store. Its link to the store can be cut, and its clock set ahead.
type keyedReplica struct {
	ports.Store
	ports.Idempotency
	request domain.KeyedRequest
	cutOff  atomic.Bool
	// latency is how long each hold of a key takes.
	ahead, latency time.Duration
}

func (r *keyedReplica) Now() time.Time { return time.Now().Add(r.ahead) }

func (r *keyedReplica) HoldKey(ctx context.Context, user uuid.UUID, key string, fn func(context.Context, domain.IdempotencyRecord) error) error {
	if r.cutOff.Load() {
		return domain.ErrUnavailable
	}
	return r.Store.HoldKey(ctx, user, key, func(ctx context.Context, record domain.IdempotencyRecord) error {
		time.Sleep(r.latency)
		return fn(ctx, record)
	})
}

// onKeyedReplicas runs a test on synctest's clock, so its sleeps take no time.
func onKeyedReplicas(t *testing.T, test func(t *testing.T, a, b *keyedReplica)) {
	t.Helper()
	synctest.Test(t, func(t *testing.T) {
		store, err := sqlite.Open(t.Context(), sqlite.Config{Path: filepath.Join(t.TempDir(), "auth.db"), Throwaway: true})
		if err != nil {
			t.Fatal(err)
		}
		defer store.Close()
		request := domain.KeyedRequest{UserID: uuid.New(), Key: "key", Fingerprint: domain.DigestOf("the request")}
		a, b := &keyedReplica{Store: store, request: request}, &keyedReplica{Store: store, request: request}
		for _, r := range []*keyedReplica{a, b} {
			r.Idempotency, err = app.New(t.Context(), app.Config{
				Store: r, Clock: r, Secret: "a secret that both replicas share", Mailer: &mocks.MailerMock{},
				Argon2MemoryKiB: 64, Argon2Iterations: 1, Logger: slog.New(slog.DiscardHandler),
			})
			if err != nil {
				t.Fatal(err)
			}
		}
		test(t, a, b)
	})
}

// keyedTry is a request under way. Its fields may be read once done is closed.
type keyedTry struct {
	ports.Outcome
	err         error
	operationID uuid.UUID
	// took is the whole request's time, and worked the work's.
	took, worked time.Duration
	done         chan struct{}
}

// try starts a request whose work gives answer after d, or when its context ends.
func (r *keyedReplica) try(ctx context.Context, lease bool, d time.Duration, answer string) *keyedTry {
	once, try, began := r.Once, &keyedTry{done: make(chan struct{})}, time.Now()
	if lease {
		once = r.OnceWithLease
	}
	go func() {
		defer close(try.done)
		try.Outcome, try.err = once(ctx, r.request, func(ctx context.Context, id uuid.UUID) ([]byte, error) {
			started := time.Now()
			select {
			case <-time.After(d):
			case <-ctx.Done():
			}
			try.operationID, try.worked = id, time.Since(started)
			return []byte(answer), nil
		})
		try.took = time.Since(began)
	}()
	synctest.Wait()
	return try
}

func (try *keyedTry) gives(t *testing.T, answer string, replayed bool) *keyedTry {
	t.Helper()
	if <-try.done; try.err != nil || string(try.Answer) != answer || try.Replayed != replayed {
		t.Errorf("got %q (replayed: %v) and %v, want %q (replayed: %v)", try.Answer, try.Replayed, try.err, answer, replayed)
	}
	return try
}

func (try *keyedTry) fails(t *testing.T, want error) *keyedTry {
	t.Helper()
	if <-try.done; !errors.Is(try.err, want) {
		t.Errorf("got %q and %v, want %v", try.Answer, try.err, want)
	}
	return try
}

func TestDuplicateWaitsFiveSecondsForTheAnswer(t *testing.T) {
	t.Parallel()
	for _, lease := range []bool{false, true} {
		onKeyedReplicas(t, func(t *testing.T, a, b *keyedReplica) {
			first := a.try(t.Context(), lease, 9900*time.Millisecond, "first")
			if early := b.try(t.Context(), lease, 0, "early").fails(t, domain.ErrInProgress); early.took != 5*time.Second {
				t.Errorf("lease %v: it gave up after %v", lease, early.took)
			}
			b.try(t.Context(), lease, 0, "late").gives(t, "first", true)
			first.gives(t, "first", false)
		})
	}
}

func TestCrowdOfDuplicatesAllGetTheAnswer(t *testing.T) {
	t.Parallel()
	for _, lease := range []bool{false, true} {
		onKeyedReplicas(t, func(t *testing.T, a, b *keyedReplica) {
			a.latency, b.latency = time.Millisecond, time.Millisecond
			first, crowd := a.try(t.Context(), lease, time.Second, "first"), []*keyedTry{}
			for range 100 {
				crowd = append(crowd, a.try(t.Context(), lease, 0, "again"), b.try(t.Context(), lease, 0, "again"))
			}
			first.gives(t, "first", false)
			for _, duplicate := range crowd {
				duplicate.gives(t, "first", true)
			}
		})
	}
}

func TestDuplicateStopsWaitingWhenItsCallerLeaves(t *testing.T) {
	t.Parallel()
	onKeyedReplicas(t, func(t *testing.T, a, b *keyedReplica) {
		first := a.try(t.Context(), false, 3*time.Second, "first")
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		if second := b.try(ctx, false, 0, "second").fails(t, domain.ErrInProgress); second.took != time.Second {
			t.Errorf("it left after %v", second.took)
		}
		first.gives(t, "first", false)
	})
}

func TestWaitingDuplicateRunsWhenTheFirstRollsBack(t *testing.T) {
	t.Parallel()
	onKeyedReplicas(t, func(t *testing.T, a, b *keyedReplica) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		first := a.try(ctx, false, time.Minute, "first")
		b.try(t.Context(), false, 0, "second").gives(t, "second", false)
		first.fails(t, context.DeadlineExceeded)
	})
}

func TestWorkThatReportsInProgressIsNotRunAgain(t *testing.T) {
	t.Parallel()
	onKeyedReplicas(t, func(t *testing.T, a, _ *keyedReplica) {
		runs := 0
		_, err := a.Once(t.Context(), a.request, func(context.Context, uuid.UUID) ([]byte, error) {
			runs++
			return nil, domain.ErrInProgress
		})
		if !errors.Is(err, domain.ErrInProgress) || runs != 1 {
			t.Errorf("%d runs gave %v", runs, err)
		}
	})
}

func TestKeptRecordShowsNeitherTheAnswerNorTheRequest(t *testing.T) {
	t.Parallel()
	onKeyedReplicas(t, func(t *testing.T, a, _ *keyedReplica) {
		a.try(t.Context(), false, 0, "a card number").gives(t, "a card number", false)
		var kept domain.IdempotencyRecord
		err := a.HoldKey(t.Context(), a.request.UserID, a.request.Key, func(_ context.Context, record domain.IdempotencyRecord) error {
			kept = record
			return nil
		})
		if err != nil || kept.Answer == nil || bytes.Contains(kept.Answer, []byte("card")) || kept.Request.Fingerprint == a.request.Fingerprint {
			t.Errorf("got %+v, %v", kept, err)
		}
	})
}
