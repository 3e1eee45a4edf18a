package passwords

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
)

func hold(t *testing.T, q *queue, memoryKiB uint32) (leave func()) {
	t.Helper()
	leave, err := q.enter(t.Context(), memoryKiB)
	if err != nil {
		t.Fatal(err)
	}
	return leave
}

// begin starts call, and returns once it has finished or is waiting.
func begin(call func() error) <-chan error {
	done := make(chan error, 1)
	go func() { done <- call() }()
	synctest.Wait()
	return done
}

func hashing(ctx context.Context, h *Hasher) func() error {
	return func() error {
		_, err := h.Hash(ctx, password)
		return err
	}
}

func wantUnavailable(t *testing.T, err error) {
	t.Helper()
	if !errors.Is(err, domain.ErrUnavailable) || !strings.Contains(err.Error(), "hashing queue") {
		t.Errorf("error = %v, want the hashing queue to be unavailable", err)
	}
}

func TestCallersRunInTheOrderInWhichTheyCame(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		q := newQueue(2, 10, 64)
		leave := hold(t, q, 64)
		var order []int
		// The first needs both slots. The light ones behind it must not take the free one.
		for i, memoryKiB := range []uint32{128, 64, 128, 64} {
			begin(func() error {
				leave, err := q.enter(t.Context(), memoryKiB)
				if err == nil {
					order = append(order, i)
					leave()
				}
				return err
			})
		}
		leave()
		synctest.Wait()
		if !slices.Equal(order, []int{0, 1, 2, 3}) {
			t.Errorf("order = %v", order)
		}
	})
}

func TestAFullQueueRefusesEveryKindOfCallAndThenRecovers(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		h := newHasher(t, Config{MemoryKiB: 64, Iterations: 1, Workers: 1, Queue: 2})
		leave := hold(t, h.queue, 64)
		first, second := begin(hashing(t.Context(), h)), begin(hashing(t.Context(), h))

		start := time.Now()
		wantUnavailable(t, hashing(t.Context(), h)())
		_, err := h.Verify(t.Context(), password, "")
		wantUnavailable(t, err)
		_, err = h.Slowest(t.Context(), []string{"bcrypt-4"})
		wantUnavailable(t, err)
		if h.Waiting() != 2 || time.Since(start) != 0 {
			t.Errorf("%d are waiting, and the refusals took %s", h.Waiting(), time.Since(start))
		}

		leave()
		if err := errors.Join(<-first, <-second); err != nil || h.Waiting() != 0 {
			t.Errorf("%d are waiting, error = %v", h.Waiting(), err)
		}
		if took, err := h.Slowest(t.Context(), []string{"bcrypt-4"}); err != nil || checksRun(h) != 1 {
			t.Errorf("Slowest = %s, %v after %d checks", took, err, checksRun(h))
		}
	})
}

func TestAWaitEndsAfter15Seconds(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		h := newHasher(t, Config{MemoryKiB: 64, Workers: 1})
		defer hold(t, h.queue, 64)()
		start := time.Now()
		wantUnavailable(t, hashing(t.Context(), h)())
		if waited := time.Since(start); waited != 15*time.Second || h.Waiting() != 0 {
			t.Errorf("waited %s, and %d still wait", waited, h.Waiting())
		}
	})
}

func TestACallerThatLeavesFreesItsPlace(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		h := newHasher(t, Config{MemoryKiB: 64, Workers: 1, Queue: 1})
		leave := hold(t, h.queue, 64)
		ctx, cancel := context.WithCancel(t.Context())
		gone := begin(hashing(ctx, h))
		cancel()
		if err := <-gone; !errors.Is(err, context.Canceled) {
			t.Errorf("error = %v", err)
		}
		next := begin(hashing(t.Context(), h))
		leave()
		if err := <-next; err != nil {
			t.Error(err)
		}
		if err := hashing(ctx, h)(); !errors.Is(err, context.Canceled) {
			t.Errorf("a caller that had already left: %v", err)
		}
	})
}

func TestAHashWaitsUntilItsMemoryIsFree(t *testing.T) {
	for _, tc := range []struct {
		hash    string
		heldKiB uint32
		waits   int
	}{
		{argon2With("m=64,t=1,p=1"), 192, 0},
		{argon2With("m=65,t=1,p=1"), 192, 1},
		{argon2With("m=128,t=1,p=1"), 128, 0},
		{argon2With("m=4096,t=1,p=1"), 64, 1},
		{"$2b$04$" + someTail, 192, 0},
		{"$2b$04$" + someTail, 256, 1},
	} {
		synctest.Test(t, func(t *testing.T) {
			h := newHasher(t, Config{MemoryKiB: 64, Workers: 4})
			leave := hold(t, h.queue, tc.heldKiB)
			done := begin(func() error {
				_, err := h.Verify(t.Context(), password, tc.hash)
				return err
			})
			if h.Waiting() != tc.waits {
				t.Errorf("%+v: %d wait", tc, h.Waiting())
			}
			leave()
			if err := <-done; err != nil {
				t.Error(err)
			}
		})
	}
}

func TestABurstWithinTheDefaultQueueAllSucceeds(t *testing.T) {
	h := newHasher(t, tiny)
	hash := hashOf(t, h, password)
	var burst sync.WaitGroup
	for range 512 {
		burst.Go(func() {
			if verdict, err := h.Verify(t.Context(), password, hash); err != nil || !verdict.Match {
				t.Errorf("Verify = %+v, %v", verdict, err)
			}
		})
	}
	burst.Wait()
}
