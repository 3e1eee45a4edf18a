package passwords

import (
	"context"
	"sync/atomic"
	"time"

	"golang.org/x/sync/semaphore"
)

// yieldFor is how long after other work was last seen hashing keeps off some of the CPUs.
const yieldFor = 250 * time.Millisecond

// courtesy keeps hashing from starving requests that take microseconds.
//
// A hash keeps its CPU for tens of milliseconds, and while every CPU is so kept
// Go looks at the network only every ten. Fewer workers would cure that too, but
// would leave CPUs idle when there is nothing but sign-ins to do.
type courtesy struct {
	cpus  *semaphore.Weighted
	began time.Time
	// until is measured from began, which keeps it on the monotonic clock.
	until atomic.Int64
}

// newCourtesy spares a quarter of the CPUs, and at least one of two or more.
func newCourtesy(cpus int) *courtesy {
	return &courtesy{cpus: semaphore.NewWeighted(int64(max(cpus-max(cpus/4, 1), 1))), began: time.Now()}
}

// Yield says that there is other work to do, such as checking a token. For a
// moment afterwards hashing leaves some CPUs to it.
func (h *Hasher) Yield() { h.queue.courtesy.yield() }

func (c *courtesy) yield() { c.until.Store(int64(time.Since(c.began) + yieldFor)) }

// enter waits for a CPU that is not being spared. Call leave once, after the hash.
func (c *courtesy) enter(ctx context.Context) (leave func(), err error) {
	if int64(time.Since(c.began)) >= c.until.Load() {
		return func() {}, nil
	}
	return func() { c.cpus.Release(1) }, c.cpus.Acquire(ctx, 1)
}
