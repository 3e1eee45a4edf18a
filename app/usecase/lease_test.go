package usecase_test

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func TestLeaseIsRenewedForAsLongAsWorkRuns(t *testing.T) {
	t.Parallel()
	onKeyedReplicas(t, func(t *testing.T, a, b *keyedReplica) {
		ctx, hangUp := context.WithCancel(t.Context())
		first := a.try(ctx, true, time.Minute, "first")
		hangUp()
		time.Sleep(50 * time.Second)
		b.try(t.Context(), true, 0, "second").fails(t, domain.ErrInProgress)
		if first.gives(t, "first", false); first.worked != time.Minute {
			t.Errorf("the work was stopped after %v", first.worked)
		}
	})
}

func TestLeaseOfALostHolderIsTakenOverAfterTenSeconds(t *testing.T) {
	t.Parallel()
	onKeyedReplicas(t, func(t *testing.T, a, b *keyedReplica) {
		first := a.try(t.Context(), true, time.Hour, "first")
		a.cutOff.Store(true)
		time.Sleep(5*time.Second - time.Millisecond)
		b.try(t.Context(), true, 0, "too early").fails(t, domain.ErrInProgress)
		second := b.try(t.Context(), true, 0, "second").gives(t, "second", false)
		if first.fails(t, domain.ErrUnavailable); first.worked != 10*time.Second || first.operationID != second.operationID {
			t.Errorf("the first worked for %v as %v, and the second as %v", first.worked, first.operationID, second.operationID)
		}
		a.cutOff.Store(false)
		a.try(t.Context(), true, 0, "third").gives(t, "second", true)
	})
}

func TestHolderThatWasTakenOverCannotAnswer(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		first, second, worked time.Duration
		want                  error
	}{
		"after the new holder":      {time.Second, 0, time.Second, domain.ErrInProgress},
		"before the new holder":     {time.Second, 5 * time.Second, time.Second, domain.ErrInProgress},
		"and is stopped on renewal": {time.Hour, 5 * time.Second, 2 * time.Second, domain.ErrUnavailable},
	} {
		t.Run(name, func(t *testing.T) {
			onKeyedReplicas(t, func(t *testing.T, a, b *keyedReplica) {
				b.ahead = 10 * time.Second // To b it is as if a had been frozen.
				first := a.try(t.Context(), true, c.first, "first")
				second := b.try(t.Context(), true, c.second, "second")
				// Two renewals at one instant make one of them wait a moment for the key.
				if first.fails(t, c.want); first.worked.Truncate(time.Second) != c.worked {
					t.Errorf("the old holder worked for %v", first.worked)
				}
				a.try(t.Context(), true, 0, "third").gives(t, "second", true)
				second.gives(t, "second", false)
			})
		})
	}
}

func TestShortOutageCostsNeitherTheLeaseNorTheAnswer(t *testing.T) {
	t.Parallel()
	onKeyedReplicas(t, func(t *testing.T, a, b *keyedReplica) {
		first := a.try(t.Context(), true, 3*time.Second, "first")
		a.cutOff.Store(true)
		time.Sleep(7 * time.Second)
		a.cutOff.Store(false)
		first.gives(t, "first", false)
		b.try(t.Context(), true, 0, "second").gives(t, "first", true)
	})
}

func TestFailedWorkGivesUpItsLeaseButKeepsItsRequest(t *testing.T) {
	t.Parallel()
	onKeyedReplicas(t, func(t *testing.T, a, b *keyedReplica) {
		var failedAs uuid.UUID
		cause := errors.New("the processor timed out")
		if _, err := a.OnceWithLease(t.Context(), a.request, func(_ context.Context, id uuid.UUID) ([]byte, error) {
			failedAs = id
			return nil, cause
		}); !errors.Is(err, cause) {
			t.Errorf("got %v", err)
		}
		b.request.Fingerprint = domain.DigestOf("another request")
		b.try(t.Context(), true, 0, "other").fails(t, domain.ErrKeyConflict)
		if retry := a.try(t.Context(), true, 0, "retry").gives(t, "retry", false); retry.took != 0 || retry.operationID != failedAs {
			t.Errorf("the retry took %v as %v, after a failure as %v", retry.took, retry.operationID, failedAs)
		}
	})
}
